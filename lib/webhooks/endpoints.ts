import { randomBytes } from "node:crypto";
import sql from "sql-template-tag";
import { cached } from "@/lib/platform/cached";
import { query } from "@/lib/platform/db";
import { loadPrisma } from "@/lib/platform/load-prisma";
import { isSuspended, type Owned } from "@/lib/platform/owners";
import { seal, unseal } from "@/lib/platform/sealed";
import type { Webhook as WebhookRow } from "@/prisma/generated/client";

export type Webhook = Owned<WebhookRow>;

const cache = cached("webhooks", () =>
  query<Webhook>(sql`SELECT *, ${isSuspended("webhooks")} FROM webhooks ORDER BY created_at`),
);

export const getWebhooks = cache.get;
export const forgetWebhooks = cache.forget;

export const isListening = ({ disabledAt, suspended }: Webhook): boolean => !disabledAt && !suspended;

export const secretOf = ({ sealedSecret }: Webhook): string | undefined => unseal("webhook", sealedSecret);

/** Stored and not derived, so that a change of AUTH_SECRET need not change what the receivers hold. */
export function newSecret(): { secret: string; sealedSecret: string } {
  const secret = `whsec_${randomBytes(32).toString("base64")}`;
  return { secret, sealedSecret: seal("webhook", secret) };
}

export async function disableWebhook(id: string): Promise<void> {
  const prisma = await loadPrisma();
  await prisma.webhook.updateMany({ where: { id }, data: { disabledAt: new Date() } });
  forgetWebhooks();
}
