// What the overview page and `doctor` both look at.
import sql from "sql-template-tag";
import { isLoopback, type Settings } from "@/lib/contracts/settings";
import type { Messages } from "@/lib/i18n/messages";
import { checkTransport } from "@/lib/mail/transport";
import { skipsVerification } from "@/lib/platform/connect";
import { query } from "@/lib/platform/db";
import { env } from "@/lib/platform/env";
import type { DatabaseConfig } from "@/lib/platform/env-database";

export type Mistake = keyof Messages["overview"]["mistake"];

/** Throws if the database is down. On one that is read-only, sessions are still checked, but nobody can sign in. */
export async function checkDatabase(): Promise<{ milliseconds: number; readOnly: boolean }> {
  const start = performance.now();
  const [row] = await query<{ readOnly: boolean }>(
    sql`SELECT current_setting('transaction_read_only')::bool AS read_only`,
  );
  return { milliseconds: performance.now() - start, readOnly: row?.readOnly ?? false };
}

/** Why mail cannot go out, in the server's own words, if it cannot. */
export async function mailFault(): Promise<string | undefined> {
  const { fault, reply } = await checkTransport();
  return fault && (reply || fault);
}

export function sleepsWhenIdle({ url }: DatabaseConfig): boolean {
  return URL.parse(url)?.hostname.endsWith(".neon.tech") ?? false;
}

export function setupMistakes(settings: Settings): Mistake[] {
  const { production, origin, mail, mailFrom, secrets, cronSecret, metricsToken, webhooksAllowPrivate } =
    env();
  const { database, serverless, originIsVercels } = env();
  const smtp = mail.kind === "smtp" ? mail : undefined;
  const checks: [Mistake, unknown][] = [
    ["noSmtp", mail.kind === "none"],
    ["noTls", smtp && !smtp.tls && smtp.port !== 465 && !/^(localhost|127\.|::1$)/.test(smtp.host)],
    ["noSender", smtp && mailFrom.assumed],
    ["loopbackUrl", production && isLoopback(new URL(origin))],
    ["guessedUrl", originIsVercels],
    ["unverifiedDatabase", skipsVerification(database)],
    ["neverIdle", production && !serverless && sleepsWhenIdle(database)],
    ["noCron", production && !cronSecret],
    ["noMetrics", production && !metricsToken],
    ["privateWebhooks", production && webhooksAllowPrivate],
    ["rotating", secrets.length > 1],
    ["noAdminStepUp", !settings.adminStepUp],
    ["shortCode", settings.codeLength < 6],
    ["longExpiry", settings.codeExpiryMinutes > 10],
  ];
  return checks.filter(([, found]) => found).map(([name]) => name);
}
