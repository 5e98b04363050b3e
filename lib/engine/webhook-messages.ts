import type { EventContext } from "@/lib/audit/record";
import type { EventDraft } from "@/lib/contracts/events";
import { DAY, later } from "@/lib/contracts/time";
import { WEBHOOK_EVENT_NAMES, WEBHOOK_EVENTS, type WebhookPayload } from "@/lib/contracts/webhooks";
import { newMessage, type Message } from "@/lib/outbox/queue";
import type { Webhook } from "@/lib/webhooks/endpoints";

export function webhookMessage(
  webhookId: string,
  payload: Omit<WebhookPayload, "timestamp">,
  now: Date,
): Message<"webhook"> {
  return newMessage(
    "webhook",
    webhookId,
    { ...payload, timestamp: now.toISOString() },
    { now, expiresAt: later(now, DAY) },
  );
}

/** A unit of work's events, for each endpoint that wants them. A request that was refused made no code, and is not one. */
export function webhookMessages(
  webhooks: Webhook[],
  events: EventDraft[],
  { email, userId, ip, createdAt }: Pick<EventContext, "email" | "userId" | "ip" | "createdAt">,
): Message[] {
  return webhooks
    .filter(({ disabledAt }) => !disabledAt)
    .flatMap(({ id, events: wanted, includeCodes }) =>
      events.flatMap((event) => {
        const type = WEBHOOK_EVENT_NAMES.find((name) => WEBHOOK_EVENTS[name] === event.type);
        if (!type || !wanted.includes(type) || (type === "code.requested" && event.failure)) return [];
        const data = {
          userId,
          email,
          ip,
          ...event.about,
          purpose: event.purpose,
          method: event.how,
          reason: event.failure,
        };
        return webhookMessage(id, { type, data, secret: includeCodes ? event.secret : undefined }, createdAt);
      }),
    );
}
