import sql from "sql-template-tag";
import { HOUR, later, MINUTE } from "@/lib/contracts/time";
import type { Locale } from "@/lib/i18n/locales";
import { translator } from "@/lib/i18n/translator";
import { claim } from "@/lib/limits/counters";
import { enqueue, isMailDelayed, newMessage } from "@/lib/outbox/queue";
import { query } from "@/lib/platform/db";
import { commitIf } from "@/lib/platform/writes";
import { deliver } from "./deliver";

const WINDOW = 10 * MINUTE;
const THRESHOLD = { guesses: 50, addresses: 20, mailFailures: 5 };

/** As the limits count it: one IPv6 subscriber has a whole /64. */
const NETWORK = sql`CASE WHEN ip LIKE '%:%' THEN network(set_masklen(ip::inet, 64))::text ELSE ip END`;

export interface Alert {
  name: "guesses" | "spray" | "mail";
  values: { count: number; ip: string };
}

/** What has looked wrong in the last ten minutes. */
export async function currentAlerts(now: Date): Promise<Alert[]> {
  const recent = sql`FROM events WHERE created_at > ${later(now, -WINDOW)}`;
  const [[counts], [busiest], delayed] = await Promise.all([
    query<{ guesses: number; mail: number }>(sql`
      SELECT count(*) FILTER (WHERE type = 'code_failed')::int AS guesses,
             count(*) FILTER (WHERE type = 'mail_failed')::int AS mail
      ${recent} AND type IN ('code_failed', 'mail_failed')`),
    query<Alert["values"]>(sql`
      SELECT ip, count(*)::int
      FROM (SELECT DISTINCT ${NETWORK} AS ip, email ${recent} AND type IN ('code_requested', 'code_failed', 'sign_in_failed')
              AND actor_id IS NULL AND ip IS NOT NULL) pairs
      GROUP BY ip ORDER BY 2 DESC LIMIT 1`),
    isMailDelayed(),
  ]);
  const { guesses = 0, mail = 0 } = counts ?? {};
  const alerts: Alert[] = [];
  if (guesses >= THRESHOLD.guesses) alerts.push({ name: "guesses", values: { count: guesses, ip: "" } });
  if (busiest && busiest.count >= THRESHOLD.addresses) alerts.push({ name: "spray", values: busiest });
  if (delayed || mail >= THRESHOLD.mailFailures)
    alerts.push({ name: "mail", values: { count: mail, ip: "" } });
  return alerts;
}

/** Mails each alert to the admins, at most once an hour however many instances look. */
export async function mailAlerts(): Promise<void> {
  const now = new Date();
  const expiresAt = later(now, HOUR);
  for (const { name, values } of await currentAlerts(now)) {
    const admins = await query<{ email: string; locale: Locale }>(sql`
      SELECT email, locale FROM users WHERE role = 'admin' AND disabled_at IS NULL AND verified_at IS NOT NULL`);
    const messages = admins.map(({ email, locale }) => {
      const detail = translator(locale)(`overview.alert.${name}`, values);
      const payload = {
        template: "alert",
        locale,
        detail,
        ip: null,
        userAgent: null,
        requestedAt: now.getTime(),
      } as const;
      return newMessage("mail", email, payload, { now, expiresAt });
    });
    if (messages.length > 0 && (await commitIf(claim(`alert:${name}`, expiresAt, now), enqueue(messages)))) {
      await Promise.all(messages.map(deliver));
    }
  }
}
