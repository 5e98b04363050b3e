import { createHash } from "node:crypto";
import { Webhook } from "standardwebhooks";
import * as z from "zod";
import type { Fate, MailReport, Outcome, Transport } from "@/lib/contracts/delivery";
import { fail, ok, type Result } from "@/lib/contracts/result";
import type { ProviderConfig } from "@/lib/platform/env-mail";
import { senderOf } from "./mime";

export function resendTransport({ key, baseUrl }: ProviderConfig): Transport {
  return {
    async send(mail, patienceMs): Promise<Outcome> {
      const { Resend } = await import("resend");
      const { id, to, subject, html, text, headers } = mail;
      const payload = {
        from: senderOf(mail),
        to,
        subject,
        html,
        text,
        headers,
        tags: [{ name: "postern_id", value: id }],
      };
      // Resend refuses a known key with another body, and a late retry states less time left.
      const idempotencyKey = `${id}/${createHash("sha256").update(html).digest("hex").slice(0, 16)}`;
      const options = { idempotencyKey, signal: AbortSignal.timeout(patienceMs) };
      const answer = await new Resend(key, { baseUrl: baseUrl.href.replace(/\/$/, "") }).emails.send(
        payload,
        options,
      );
      if (!answer.error)
        return { status: "sent", reply: `Resend took it as ${answer.data.id}`, providerId: answer.data.id };

      const { name, message, statusCode } = answer.error;
      const reply = ["Resend:", statusCode, name, message].filter(Boolean).join(" ");
      if (name === "validation_error" && /invalid `to`/i.test(message))
        return { status: "failed", fault: "recipient", reply };
      const retryAfterSeconds = Number(answer.headers?.["retry-after"]) || undefined;
      return {
        status: "queued",
        fault: "transport",
        reply,
        throttled: name === "rate_limit_exceeded",
        retryAfterSeconds,
      };
    },
  };
}

const FATES: Record<string, Fate> = {
  "email.delivered": "delivered",
  "email.bounced": "bounced",
  "email.suppressed": "bounced",
  "email.complained": "complained",
};

const event = z.object({
  type: z.string(),
  data: z.object({
    email_id: z.string(),
    tags: z.object({ postern_id: z.guid() }).optional().catch(undefined),
    bounce: z.object({ type: z.string().optional(), message: z.string().optional() }).optional(),
  }),
});

/** Resend signs as Standard Webhooks does, under other names. A signature is good for five minutes. */
export function readResendEvent(
  secret: string,
  headers: Headers,
  body: string,
): Result<MailReport | undefined> {
  let verified: unknown;
  try {
    const names = ["id", "timestamp", "signature"];
    verified = new Webhook(secret).verify(
      body,
      Object.fromEntries(names.map((name) => [`webhook-${name}`, headers.get(`svix-${name}`) ?? ""])),
    );
  } catch {
    return fail("unauthenticated");
  }
  const { type = "", data } = event.safeParse(verified).data ?? {};
  const fate = Object.hasOwn(FATES, type) ? FATES[type] : undefined;
  const isSoft = (data?.bounce?.type ?? "Permanent") !== "Permanent";
  if (!fate || !data || isSoft) return ok(undefined);
  return ok({ fate, providerId: data.email_id, id: data.tags?.postern_id, reply: data.bounce?.message });
}
