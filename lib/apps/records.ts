// The OpenID provider's codes, tokens, grants and requests. A token counts only while its grant's row is there.
import sql from "sql-template-tag";
import { query } from "@/lib/platform/db";
import { currentKey, hmac, sha256 } from "@/lib/platform/keys";
import type { Write } from "@/lib/platform/writes";
import type { OidcRecord } from "@/prisma/generated/client";

export type { OidcRecord };

export const digestOf = (model: string, id: string): string => sha256(`${model}:${id}`);

/** Keyed, because a user code is short enough to search for. People type it in either case, with or without its dash. */
export function userCodeDigest(code: string): string {
  return hmac(currentKey("user-code"), code.toUpperCase().replace(/[^A-Z]/g, "")).toString("base64url");
}

export async function findRecord(digest: string): Promise<OidcRecord | undefined> {
  return (await query<OidcRecord>(sql`SELECT * FROM oidc_records WHERE digest = ${digest}`))[0];
}

/** Whether this call was the one that used it (G1). */
export async function consumeRecord(digest: string, now: Date): Promise<boolean> {
  const rows = await query(
    sql`UPDATE oidc_records SET consumed_at = ${now} WHERE digest = ${digest} AND consumed_at IS NULL RETURNING 1`,
  );
  return rows.length > 0;
}

export function deleteGrant(grantId: string): Write {
  return sql`DELETE FROM oidc_records WHERE grant_id = ${grantId}`;
}

/** A user's tokens: all of them, or one app's. */
export function deleteAppTokens(userId: string, clientId?: string): Write {
  return sql`DELETE FROM oidc_records WHERE user_id = ${userId} AND ${clientId ? sql`client_id = ${clientId}` : sql`true`}`;
}

/** For a person who has signed in again in the same browser. */
export function moveGrants(userId: string, fromSessionId: string, toSessionId: string): Write {
  return sql`UPDATE oidc_records SET session_id = ${toSessionId} WHERE session_id = ${fromSessionId} AND user_id = ${userId}`;
}
