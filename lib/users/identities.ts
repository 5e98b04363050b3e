import sql from "sql-template-tag";
import { config, madeProvider } from "@/lib/contracts/config";
import type { OutsideIdentity } from "@/lib/contracts/proofs";
import { query } from "@/lib/platform/db";
import { env } from "@/lib/platform/env";
import type { Write } from "@/lib/platform/writes";
import type { Identity } from "@/prisma/generated/client";

export type { Identity };

export interface ProviderName {
  id: string;
  name: string;
}

/** The providers that are set up. One in the config replaces the environment's of the same id. */
export function outsideProviders(): ProviderName[] {
  const configured = config()
    .providers.map(madeProvider)
    .map((provider) => ({ ...provider, ...provider.options }));
  const names = new Map([...env().providers, ...configured].map(({ id, name }) => [id, name]));
  return [...names].map(([id, name]) => ({ id, name }));
}

export const isProvider = (id: string): boolean => outsideProviders().some((provider) => provider.id === id);

/** A stored identity's provider may have been taken away since. */
export const providerName = (id: string): string =>
  outsideProviders().find((provider) => provider.id === id)?.name ?? id;

/** `owner` is the address of the account that it is linked to. */
export async function findIdentity({
  issuer,
  subject,
}: OutsideIdentity): Promise<(Identity & { owner: string }) | undefined> {
  const rows = await query<Identity & { owner: string }>(sql`
    SELECT i.*, u.email AS owner FROM identities i JOIN users u ON u.id = i.user_id
    WHERE issuer = ${issuer} AND subject = ${subject}`);
  return rows[0];
}

export function identitiesOf(userId: string): Promise<Identity[]> {
  return query(sql`SELECT * FROM identities WHERE user_id = ${userId} ORDER BY created_at`);
}

/** For when the account's own session has shown that it reads the mailbox. */
export function markIdentitiesProved(userId: string): Write {
  return sql`UPDATE identities SET unproved = false WHERE user_id = ${userId}`;
}
