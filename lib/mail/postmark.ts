import * as z from "zod";
import type { Fate, MailReport, Outcome, Transport } from "@/lib/contracts/delivery";
import { fail, ok, type Result } from "@/lib/contracts/result";
import { DAY, SECOND } from "@/lib/contracts/time";
import type { ProviderConfig } from "@/lib/platform/env-mail";
import { sameSecret } from "@/lib/platform/keys";
import { senderOf } from "./mime";

const [INVALID_REQUEST, INACTIVE_RECIPIENT] = [300, 406];

function outcomeOf({ code, statusCode, message }: Error & { code?: number; statusCode?: number }): Outcome {
  const reply = ["Postmark:", code || statusCode, message].filter(Boolean).join(" ");
  if (code === INACTIVE_RECIPIENT || (code === INVALID_REQUEST && /'To'/.test(message)))
    return { status: "failed", fault: "recipient", reply };
  return { status: "queued", fault: "transport", reply, throttled: statusCode === 429 };
}

/** Postmark has no idempotency key, so a mail whose answer was lost goes twice. */
export function postmarkTransport({ key, baseUrl }: ProviderConfig): Transport {
  return {
    async send(mail, patienceMs): Promise<Outcome> {
      const { Models, ServerClient } = await import("postmark");
      const client = new ServerClient(key, {
        useHttps: baseUrl.protocol === "https:",
        requestHost: baseUrl.host + baseUrl.pathname.replace(/\/$/, ""),
        timeout: patienceMs / SECOND,
      });
      const sending = client.sendEmail({
        From: senderOf(mail),
        To: mail.to,
        Subject: mail.subject,
        HtmlBody: mail.html,
        TextBody: mail.text,
        Headers: Object.entries(mail.headers).map(([Name, Value]) => ({ Name, Value })),
        Metadata: { postern_id: mail.id },
        // Tracking would hand every link's token to Postmark's redirector.
        TrackLinks: Models.LinkTrackingOptions.None,
        TrackOpens: false,
      });
      return sending.then(
        ({ MessageID: providerId }): Outcome =>
          providerId
            ? { status: "sent", reply: `Postmark took it as ${providerId}`, providerId }
            : outcomeOf(new Error("Its answer named no message")),
        outcomeOf,
      );
    },
  };
}

const event = z.object({
  RecordType: z.string(),
  MessageID: z.string(),
  Type: z.string().optional(),
  Details: z.string().nullish(),
  DeliveredAt: z.string().optional(),
  BouncedAt: z.string().optional(),
  Metadata: z.object({ postern_id: z.guid() }).optional().catch(undefined),
});

function fateOf({ RecordType, Type }: z.output<typeof event>): Fate | undefined {
  if (RecordType === "Delivery") return "delivered";
  if (RecordType === "SpamComplaint") return "complained";
  return RecordType === "Bounce" && (Type === "HardBounce" || Type === "BadEmailAddress")
    ? "bounced"
    : undefined;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Postmark signs nothing. It sends the password in the webhook's URL as Basic authentication. */
export function readPostmarkEvent(
  secret: string,
  headers: Headers,
  body: string,
): Result<MailReport | undefined> {
  const [, encoded = ""] = /^Basic +(\S+)$/i.exec(headers.get("authorization") ?? "") ?? [];
  const password = Buffer.from(encoded, "base64")
    .toString()
    .replace(/^[^:]*:/, "");
  if (!sameSecret(password, secret)) return fail("unauthenticated");

  const { data } = event.safeParse(parseJson(body));
  const fate = data && fateOf(data);
  if (!fate) return ok(undefined);
  // Postmark's own retries end within the day, and a 403 stops them.
  if (Date.parse(data.DeliveredAt ?? data.BouncedAt ?? "") < Date.now() - DAY) return fail("forbidden");
  return ok({
    fate,
    providerId: data.MessageID,
    id: data.Metadata?.postern_id,
    reply: data.Details ?? undefined,
  });
}
