import sql, { join, raw, type Sql } from "sql-template-tag";
import { later, secondsUntil } from "@/lib/contracts/time";
import { preparedQuery, query } from "@/lib/platform/db";
import { WITHOUT_FSYNC, type Write } from "@/lib/platform/writes";
import type { Limit } from "./limits";

export interface Exceeded {
  name: Limit["name"];
  retryAfter: number;
}

const counter = (index: number): Sql => raw(`counter${index}`);

/** Counts one hit, provided that the limit before it in the chain had room. */
function hit(limit: Limit, index: number, now: Date): Sql {
  return sql`${counter(index)} AS (
    INSERT INTO rate_counters AS c (key, hits, expires_at)
    SELECT ${limit.key}, 1, ${later(now, limit.windowMs)}
    WHERE ${index === 0 ? raw("true") : sql`(SELECT allowed FROM ${counter(index - 1)})`}
    ON CONFLICT (key) DO UPDATE SET
      hits       = CASE WHEN c.expires_at > ${now} THEN c.hits + 1 ELSE 1 END,
      expires_at = CASE WHEN c.expires_at > ${now} THEN c.expires_at ELSE excluded.expires_at END
    RETURNING key, hits <= ${limit.max} AS allowed, expires_at)`;
}

/**
 * Selects one row, and in the same statement charges the limits in order and finds the first that is exceeded. A
 * window opens at its first hit. A hit that is granted must reach the disk first, because a request can outlive a crash of
 * the database. A refused one need not, so a flood does not queue for the disk on the global counter's row.
 */
export async function selectAndCharge<Row>(
  columns: Sql,
  limits: Limit[],
  now: Date,
): Promise<{ row?: Row; exceeded?: Exceeded }> {
  if (limits.length === 0) return { row: (await preparedQuery<Row>(sql`SELECT ${columns}`))[0] };
  const counters = join(
    limits.map((_, index) => sql`TABLE ${counter(index)}`),
    " UNION ALL ",
  );
  const [row] = await preparedQuery<Row & { refusedKey: string | null; reopensAt: Date }>(sql`
    WITH ${join(limits.map((limit, index) => hit(limit, index, now)))},
         refused AS (SELECT * FROM (${counters}) hits WHERE NOT allowed)
    SELECT ${columns}, (SELECT key FROM refused) AS refused_key, (SELECT expires_at FROM refused) AS reopens_at,
           (SELECT ${WITHOUT_FSYNC} FROM refused)`);
  const limit = limits.find(({ key }) => key === row?.refusedKey);
  return {
    row,
    exceeded: row && limit && { name: limit.name, retryAfter: secondsUntil(row.reopensAt, now) },
  };
}

export async function charge(limits: Limit[], now: Date): Promise<Exceeded | undefined> {
  return limits.length > 0 ? (await selectAndCharge(raw("true"), limits, now)).exceeded : undefined;
}

/** Gives back a hit that was charged in advance. */
export async function refund(limit: Limit): Promise<void> {
  await query(
    sql`UPDATE rate_counters SET hits = hits - 1 WHERE key = ${limit.key} AND hits > 0 RETURNING ${WITHOUT_FSYNC}`,
  );
}

/** Touches a row for the first caller with this key, and for nobody else until it expires. */
export function claim(key: string, expiresAt: Date, now: Date): Write {
  return sql`
    INSERT INTO rate_counters AS c (key, hits, expires_at) VALUES (${key}, 1, ${expiresAt})
    ON CONFLICT (key) DO UPDATE SET expires_at = excluded.expires_at WHERE c.expires_at <= ${now}`;
}

export async function claimOnce(key: string, expiresAt: Date, now: Date): Promise<boolean> {
  return (await query(sql`${claim(key, expiresAt, now)} RETURNING key`)).length > 0;
}

/** Those of the limits that have no room now. It charges nothing. */
export async function fullLimits(limits: Limit[], now: Date): Promise<(Limit & Exceeded)[]> {
  const rows = await query<{ key: string; hits: number; expiresAt: Date }>(
    sql`SELECT * FROM rate_counters WHERE key = ANY(${limits.map(({ key }) => key)}) AND expires_at > ${now}`,
  );
  return limits.flatMap((limit) => {
    const row = rows.find(({ key, hits }) => key === limit.key && hits >= limit.max);
    return row ? { ...limit, retryAfter: secondsUntil(row.expiresAt, now) } : [];
  });
}

export function clearCounters(limits: Limit[]): Write {
  return sql`DELETE FROM rate_counters WHERE key = ANY(${limits.map(({ key }) => key)})`;
}
