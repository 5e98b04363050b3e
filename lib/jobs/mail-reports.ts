// What a provider says became of a mail.
import sql from "sql-template-tag";
import { insertEvents, newEvent } from "@/lib/audit/record";
import { FATES, type MailReport } from "@/lib/contracts/delivery";
import type { EventDraft } from "@/lib/contracts/events";
import { PURPOSE_NAMES } from "@/lib/contracts/purposes";
import { auditedEvents, hookMessages, webhookMessages } from "@/lib/engine/webhook-messages";
import { forgetBounce, suppress } from "@/lib/mail/suppressions";
import { keepFresh } from "@/lib/outbox/fresh";
import { enqueue, type Message } from "@/lib/outbox/queue";
import { query } from "@/lib/platform/db";
import { commitIf } from "@/lib/platform/writes";
import { getWebhooks } from "@/lib/webhooks/endpoints";
import { withoutSecrets } from "./send-mail";

/** A fate only moves forward, so a report that comes twice or late changes nothing. Nor does one about mail that is not Postern's. */
export async function takeReport({ fate, providerId, id, reply }: MailReport): Promise<void> {
  const [message] = await query<Message<"mail"> & { readerId: string | null }>(sql`
    SELECT *, coalesce(user_id, (SELECT id FROM users WHERE email = recipient)) AS reader_id FROM outbox
    WHERE channel = 'mail' AND ${id ? sql`id = ${id}` : sql`provider_id = ${providerId.replaceAll("\0", "")}`}`);
  if (!message) return;

  const [{ recipient: email, readerId: userId, payload }, now] = [message, new Date()];
  const draft: EventDraft = {
    type: `mail_${fate}`,
    purpose: PURPOSE_NAMES.find((name) => name === payload.template),
    failure: fate === "delivered" ? undefined : fate,
  };
  const context = { email, userId, actorId: null, ip: null, userAgent: null, createdAt: now };
  const heard = auditedEvents([draft], context);
  const messages = [...webhookMessages(await getWebhooks(), heard, now), ...hookMessages(heard, now)];
  const advance = sql`
    UPDATE outbox SET fate = ${fate}, reply = coalesce(${reply ? withoutSecrets(reply, payload) : null}, reply)
    WHERE id = ${message.id} AND (fate IS NULL OR fate = ANY(${FATES.slice(0, FATES.indexOf(fate))}))`;
  const writes = [
    fate === "delivered" ? forgetBounce(email) : suppress(email, fate, now),
    ...insertEvents([newEvent(draft, context)]),
    ...enqueue(messages),
  ];
  if (await commitIf([advance], writes)) keepFresh(messages);
}
