import sql, { empty, raw, type Sql } from "sql-template-tag";
import { addToTotals } from "@/lib/audit/totals";
import { DAY, HOUR, later } from "@/lib/contracts/time";
import { query } from "@/lib/platform/db";
import { getSettings } from "@/lib/settings/settings";
import { UNFINISHED } from "@/lib/users/user";

const BATCH_SIZE = 2_000;

/** What has outlived its use, by table. Challenges go with their address, and step-ups with their session. */
function staleRows(now: Date, retentionDays: number): Record<string, Sql> {
  const expired = sql`expires_at <= ${now}`;
  const retainedSince = later(now, -retentionDays * DAY);
  return {
    addresses: expired,
    sessions: expired,
    trusted_devices: expired,
    registrations: expired,
    rate_counters: expired,
    // Kept a while, so that a replayed authorization code still revokes its session.
    grants: sql`expires_at <= ${later(now, -HOUR)}`,
    invitations: sql`expires_at <= ${retainedSince}`,
    // An address that anyone is still acting on has a row.
    users: sql`
      ${UNFINISHED} AND created_at <= ${retainedSince}
      AND NOT EXISTS (SELECT FROM addresses a WHERE a.email = users.email)`,
    outbox: sql`created_at <= ${retainedSince} AND due_at IS NULL`,
    events: sql`created_at <= ${retainedSince}`,
  };
}

async function pruneBatch(table: string, stale: Sql): Promise<number> {
  const [row] = await query<{ count: number }>(sql`
    WITH gone AS (
      DELETE FROM ${raw(table)}
      WHERE ctid = ANY(ARRAY(SELECT ctid FROM ${raw(table)} WHERE ${stale} LIMIT ${BATCH_SIZE} FOR UPDATE SKIP LOCKED))
      RETURNING *)
    ${table === "events" ? sql`, totals AS (${addToTotals(raw("gone"))})` : empty}
    SELECT count(*)::int FROM gone`);
  return row?.count ?? 0;
}

/** Deletes up to `batches` batches from each table, passing over rows in use, and says how many rows went. */
export async function prune(batches: number): Promise<number> {
  const { retentionDays } = await getSettings();
  let total = 0;
  for (const [table, stale] of Object.entries(staleRows(new Date(), retentionDays))) {
    for (let batch = 0, count = BATCH_SIZE; batch < batches && count === BATCH_SIZE; batch++) {
      count = await pruneBatch(table, stale);
      total += count;
    }
  }
  return total;
}
