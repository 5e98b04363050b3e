import { mailEventsRoute } from "@/lib/http/api/mail-events";
import { readPostmarkEvent } from "@/lib/mail/postmark-events";

export const POST = mailEventsRoute("postmark", readPostmarkEvent);
