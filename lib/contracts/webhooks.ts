import * as z from "zod";
import type { EventType } from "./events";
import type { QueuedSecret } from "./mail";
import { flag, optional, reject } from "./parsers/fields";

/** The events that come from an entry in the audit log, by their public names. */
export const WEBHOOK_EVENTS = {
  "user.created": "user_created",
  "email.verified": "email_verified",
  "code.requested": "code_requested",
  "code.verified": "code_verified",
  "code.failed": "code_failed",
  "user.signed_in": "signed_in",
  "password.reset": "password_reset",
  "user.deleted": "user_deleted",
  "user.signed_out": "signed_out",
  "mail.delivered": "mail_delivered",
  "mail.bounced": "mail_bounced",
  "mail.complained": "mail_complained",
} as const satisfies Record<string, EventType>;

/** Those that come from comparing an account before and after. */
const CHANGES = [
  "user.updated",
  "user.email_changed",
  "user.disabled",
  "user.enabled",
  "user.role_changed",
] as const;

export type WebhookEvent = keyof typeof WEBHOOK_EVENTS | (typeof CHANGES)[number];
export const WEBHOOK_EVENT_NAMES = [...Object.keys(WEBHOOK_EVENTS), ...CHANGES] as WebhookEvent[];

export interface WebhookPayload {
  type: WebhookEvent | "ping";
  timestamp: string;
  data: Record<string, unknown>;
  /** Only for an endpoint that has opted in. The code is derived from it when the message is sent. */
  secret?: QueuedSecret;
}

export const webhookInput = z.object({
  url: z
    .string()
    .max(2000)
    .transform((text, context) => {
      const url = URL.parse(text.trim());
      const valid = url && /^https?:$/.test(url.protocol) && !url.username && !url.password;
      return valid ? url.href : reject(context, { key: "notWebhookUrl" });
    }),
  events: optional(z.array(z.enum(WEBHOOK_EVENT_NAMES)).min(1)).describe("All of them, if left out."),
  includeCodes: optional(flag).describe("Adds the code itself to `code.requested`."),
});
