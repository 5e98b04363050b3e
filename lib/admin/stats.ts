// docs/admin.md defines each figure.
import sql, { type Sql } from "sql-template-tag";
import { COUNTED_EVENTS } from "@/lib/audit/repeats";
import type { Range, Stats } from "@/lib/contracts/api/admin";
import { ok, type Result } from "@/lib/contracts/result";
import { DAY, HOUR, later } from "@/lib/contracts/time";
import { query } from "@/lib/platform/db";
import { type Admin } from "./admin";

const PERIODS: Record<Range, { buckets: number; bucketMs: number }> = {
  "24h": { buckets: 24, bucketMs: HOUR },
  "7d": { buckets: 28, bucketMs: 6 * HOUR },
  "30d": { buckets: 30, bucketMs: DAY },
};

type Counts = Record<"asked" | "sent" | "delivered" | "arrived" | "bounced" | "verified" | "failed", number>;

function countByBucket(period: Sql, since: Date, bucketMs: number): Promise<(Counts & { startAt: Date })[]> {
  return query(sql`
    SELECT date_bin(${`${bucketMs} milliseconds`}::interval, created_at, ${since}::timestamp) AS start_at,
           coalesce(sum(times) FILTER (WHERE type = 'code_requested'), 0)::int AS asked,
           count(*) FILTER (WHERE type = 'code_requested' AND outcome = 'success')::int AS sent,
           count(*) FILTER (WHERE type = 'mail_sent' AND purpose IS NOT NULL)::int AS delivered,
           count(*) FILTER (WHERE type = 'mail_delivered' AND purpose IS NOT NULL)::int AS arrived,
           count(*) FILTER (WHERE type = 'mail_bounced' AND purpose IS NOT NULL)::int AS bounced,
           count(*) FILTER (WHERE type = 'code_verified')::int AS verified,
           coalesce(sum(times) FILTER (WHERE type = 'code_failed'), 0)::int AS failed
    ${period} AND type IN ('code_requested', 'mail_sent', 'mail_delivered', 'mail_bounced', 'code_verified', 'code_failed')
    GROUP BY 1`);
}

function rankings(period: Sql): Promise<[Stats["failuresByIp"], Stats["topAddresses"], Stats["domains"]]> {
  return Promise.all([
    query<Stats["failuresByIp"][number]>(sql`
      SELECT ip, sum(times)::int AS count ${period} AND type IN ('code_failed', 'sign_in_failed') AND ip IS NOT NULL
      GROUP BY ip ORDER BY 2 DESC, 1 LIMIT 10`),
    query<Stats["topAddresses"][number]>(sql`
      SELECT email, sum(times)::int AS count ${period} AND type = 'code_requested' AND email IS NOT NULL
      GROUP BY email ORDER BY 2 DESC, 1 LIMIT 10`),
    query<Stats["domains"][number]>(sql`
      SELECT split_part(email, '@', 2) AS domain,
             count(*) FILTER (WHERE type = 'mail_sent')::int AS delivered,
             count(*) FILTER (WHERE type = 'mail_failed')::int AS failed,
             avg(duration_ms)::float8 / 1000 AS average_seconds
      ${period} AND type IN ('mail_sent', 'mail_failed') AND email IS NOT NULL
      GROUP BY 1 ORDER BY count(*) DESC, 1 LIMIT 10`),
  ]);
}

export async function readStats(_admin: Admin, range: Range = "24h"): Promise<Result<Stats>> {
  const { buckets, bucketMs } = PERIODS[range];
  const now = new Date();
  const since = later(now, 1 - buckets * bucketMs);
  // On the clock's own hours and days, in UTC, so that today's codes are under today.
  const firstBucket = new Date((Math.floor(now.getTime() / bucketMs) + 1 - buckets) * bucketMs);
  const period = sql`FROM ${COUNTED_EVENTS} WHERE created_at >= ${since} AND created_at <= ${now}`;

  const [counts, [times], [failuresByIp, topAddresses, domains], signInsByMethod] = await Promise.all([
    countByBucket(period, firstBucket, bucketMs),
    query<{ average: number | null; median: number | null; live: number }>(sql`
      SELECT avg(duration_ms)::float8 / 1000 AS average,
             percentile_cont(0.5) WITHIN GROUP (ORDER BY duration_ms) / 1000 AS median,
             (SELECT count(*)::int FROM challenges
              WHERE sent_at >= ${since} AND NOT decoy AND NOT replaced
                AND greatest(code_expires_at, link_expires_at) > ${now}) AS live
      ${period} AND type = 'code_verified'`),
    rankings(period),
    query<Stats["signInsByMethod"][number]>(sql`
      SELECT reason AS method, count(*)::int FROM events
      WHERE type = 'signed_in' AND created_at >= ${since} AND created_at <= ${now} GROUP BY 1 ORDER BY 2 DESC, 1`),
  ]);

  const total = (name: keyof Counts): number => counts.reduce((sum, bucket) => sum + bucket[name], 0);
  const [sent, verified] = [total("sent"), total("verified")];
  return ok<Stats>({
    range,
    codesRequested: total("asked"),
    codesSent: sent,
    codesDelivered: total("delivered"),
    codesArrived: total("arrived"),
    codesBounced: total("bounced"),
    codesVerified: verified,
    codesExpired: Math.max(0, sent - verified - (times?.live ?? 0)),
    // A code sent just before the period can be verified inside it.
    successRate: sent === 0 ? 0 : Math.min(1, verified / sent),
    averageSecondsToVerify: times?.average ?? null,
    medianSecondsToVerify: times?.median ?? null,
    series: Array.from({ length: buckets }, (_, index) => {
      const start = later(firstBucket, index * bucketMs);
      const { sent = 0, verified = 0, failed = 0 } = counts.find(({ startAt }) => +startAt === +start) ?? {};
      return { start: start.toISOString(), sent, verified, failed };
    }),
    signInsByMethod,
    failuresByIp,
    topAddresses,
    domains,
  });
}
