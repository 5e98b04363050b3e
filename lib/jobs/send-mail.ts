import { newEvent, type NewEvent } from "@/lib/audit/record";
import { deriveCode, deriveLinkToken } from "@/lib/challenges/secrets";
import type { Outcome } from "@/lib/contracts/delivery";
import type { EventDraft } from "@/lib/contracts/events";
import type { Notice } from "@/lib/contracts/mail";
import { PURPOSE_NAMES } from "@/lib/contracts/purposes";
import { mailContent } from "@/lib/mail/content";
import { renderMail } from "@/lib/mail/render";
import { checkTransport, sendMail } from "@/lib/mail/transport";
import type { Message } from "@/lib/outbox/queue";
import { env } from "@/lib/platform/env";
import { getSettings } from "@/lib/settings/settings";

/** A server may quote the mail in its reply, and the reply is stored. */
function withoutSecrets(reply: string, secrets: (string | undefined)[]): string {
  const cleaned = secrets.reduce<string>(
    (text, secret) => (secret ? text.replaceAll(secret, "…") : text),
    reply,
  );
  return cleaned
    .replace(/token=\S+/g, "token=…")
    .replace(/\p{Cc}+/gu, " ")
    .slice(0, 500);
}

/** Renders a queued mail, deriving its code and link only now, and tries once to send it. */
export async function attemptMail({ recipient, payload }: Message<"mail">): Promise<Outcome> {
  const { template, secret } = payload;
  if (template === "none") return checkTransport();

  const code = secret?.codeExpiresAt ? deriveCode(secret) : undefined;
  const linkToken = secret?.linkExpiresAt ? deriveLinkToken(secret) : undefined;
  if (secret && !code && !linkToken)
    return { status: "dropped", reply: "Its AUTH_SECRET has been rotated away" };

  const brand = await getSettings();
  const content = mailContent({
    ...payload,
    template,
    to: recipient,
    brand,
    origin: env().origin,
    code,
    linkToken,
    now: Date.now(),
  });
  const outcome = await sendMail({ to: recipient, fromName: brand.appName, ...(await renderMail(content)) });
  return { ...outcome, reply: outcome.reply && withoutSecrets(outcome.reply, [code, linkToken]) };
}

/** A mail's first failure and its end go in the audit log; the retries between them do not. */
export function auditMail(
  message: Message<"mail">,
  { status, fault = "transport" }: Outcome,
  now: Date,
): NewEvent | undefined {
  const { template, ip } = message.payload;
  if (template === "none" || (status === "queued" && message.attempts > 1)) return undefined;
  const purpose = PURPOSE_NAMES.find((name) => name === template);
  const event: EventDraft =
    status === "sent"
      ? {
          type: "mail_sent",
          purpose,
          how: purpose ? undefined : (template as Notice),
          durationMs: now.getTime() - message.createdAt.getTime(),
        }
      : {
          type: "mail_failed",
          purpose,
          failure: status === "queued" ? `${fault}_deferred` : status === "failed" ? "refused" : "gave_up",
        };
  return newEvent(event, {
    email: message.recipient,
    userId: null,
    actorId: null,
    ip,
    userAgent: null,
    createdAt: now,
  });
}
