import { mailEventsRoute } from "@/lib/http/api/mail-events";
import { readResendEvent } from "@/lib/mail/resend-events";

export const POST = mailEventsRoute("resend", readResendEvent);
