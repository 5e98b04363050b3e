import { mailEventsRoute } from "@/lib/http/api/mail-events";
import { readResendEvent } from "@/lib/mail/resend";

export const POST = mailEventsRoute("resend", readResendEvent);
