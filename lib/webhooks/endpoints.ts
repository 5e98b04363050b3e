import { randomBytes, randomUUID } from "node:crypto";
import { compactDecrypt, CompactEncrypt, decodeProtectedHeader } from "jose";
import sql from "sql-template-tag";
import { cached } from "@/lib/platform/cached";
import { query } from "@/lib/platform/db";
import { currentKey, currentKeyId, keyFor } from "@/lib/platform/keys";
import type { Write } from "@/lib/platform/writes";
import type { Webhook } from "@/prisma/generated/client";

export type { Webhook };

const cache = cached("webhooks", () => query<Webhook>(sql`SELECT * FROM webhooks ORDER BY created_at`));

export const getWebhooks = cache.get;
export const forgetWebhooks = cache.forget;

// Encrypted and not derived, so that a change of AUTH_SECRET need not change what the receivers hold.
function seal(secret: string): Promise<string> {
  return new CompactEncrypt(Buffer.from(secret))
    .setProtectedHeader({ alg: "dir", enc: "A256GCM", kid: currentKeyId() })
    .encrypt(currentKey("webhook"));
}

const keyIdOf = ({ sealedSecret }: Webhook): string => decodeProtectedHeader(sealedSecret).kid ?? "";

/** Nothing, if the AUTH_SECRET that it was sealed under has gone. */
export async function secretOf(webhook: Webhook): Promise<string | undefined> {
  const key = keyFor("webhook", keyIdOf(webhook));
  return key && Buffer.from((await compactDecrypt(webhook.sealedSecret, key)).plaintext).toString();
}

export async function newWebhook(
  fields: Pick<Webhook, "url" | "events" | "includeCodes">,
): Promise<{ webhook: Webhook; secret: string }> {
  const secret = `whsec_${randomBytes(32).toString("base64")}`;
  const webhook = {
    id: randomUUID(),
    ...fields,
    sealedSecret: await seal(secret),
    createdAt: new Date(),
    disabledAt: null,
  };
  return { webhook, secret };
}

export function setDisabled(id: string, disabledAt: Date | null): Write {
  return sql`UPDATE webhooks SET disabled_at = ${disabledAt} WHERE id = ${id}`;
}

/** During a rotation, moves every secret under the new AUTH_SECRET. */
export async function resealSecrets(): Promise<void> {
  for (const webhook of await getWebhooks()) {
    const secret = keyIdOf(webhook) !== currentKeyId() && (await secretOf(webhook));
    if (secret)
      await query(sql`UPDATE webhooks SET sealed_secret = ${await seal(secret)} WHERE id = ${webhook.id}`);
  }
}
