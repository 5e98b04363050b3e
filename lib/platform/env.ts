import { asEmail } from "@/lib/contracts/email";
import { parseInput } from "@/lib/contracts/parse";
import type { Result } from "@/lib/contracts/result";
import {
  checkCombination,
  DEFAULT_SETTINGS,
  isLoopback,
  settingsPatchSchema,
  type Settings,
} from "@/lib/contracts/settings";
import { describeProblem, translator } from "@/lib/i18n/translator";
import { EnvReader } from "./env-reader";
import { singleton } from "./singleton";

export interface SmtpConfig {
  kind: "smtp";
  host: string;
  port: number;
  tls: boolean;
  auth?: { user: string; pass: string };
}

export interface Env {
  production: boolean;
  port: number;
  origin: string;
  /** The current secret, then the previous one during a rotation. */
  secrets: [string, ...string[]];
  databaseUrl: string;
  migrationUrl: string;
  mail: SmtpConfig | { kind: "inbox" | "log" | "none" };
  mailFrom: { name?: string; address: string; assumed?: true };
  adminEmails: string[];
  vercel: boolean;
  /** The process may be frozen between requests, so it runs no timer. */
  serverless: boolean;
  trustedProxyHops: number;
  redis?: { kind: "rest"; url: string; token: string } | { kind: "plain"; url: string };
  cronSecret?: string;
  metricsToken?: string;
  webhooksAllowPrivate: boolean;
  logLevel: string;
  pinnedSettings: Partial<Settings>;
}

function readSecrets(read: EnvReader): Env["secrets"] {
  const cure = "must be 32 characters or more. Make one with `openssl rand -base64 32`.";
  const [current = "", previous] = [read.text("AUTH_SECRET"), read.text("AUTH_SECRET_PREVIOUS")];
  if (current.length < 32) read.refuse("AUTH_SECRET", cure);
  if (previous && previous.length < 32)
    read.refuse("AUTH_SECRET_PREVIOUS", "must be the old AUTH_SECRET, whole.");
  return previous ? [current, previous] : [current];
}

function readOrigin(read: EnvReader, port: number, production: boolean): string {
  const name = read.text("AUTH_URL") ? "AUTH_URL" : "AUTH_PUBLIC_WEB_ORIGIN";
  const vercelHost =
    (read.text("VERCEL_ENV") === "production" && read.text("VERCEL_PROJECT_PRODUCTION_URL")) ||
    read.text("VERCEL_URL");
  const url =
    read.url(name, ["https", "http"]) ??
    new URL(vercelHost ? `https://${vercelHost}` : `http://localhost:${port}`);
  if (url.href !== `${url.origin}/`)
    read.refuse(name, `must be an origin with no path, such as ${url.origin}.`);
  if (production && url.protocol !== "https:" && !isLoopback(url)) {
    read.refuse(name, "must start with https:// in production. Put a reverse proxy with TLS in front.");
  }
  return url.origin;
}

function readMail(read: EnvReader, production: boolean): Env["mail"] {
  if (read.flag("AUTH_MAIL_LOG_ONLY", false)) {
    if (production)
      read.refuse("AUTH_MAIL_LOG_ONLY", "would write codes to the log. Unset it and set SMTP_HOST.");
    return { kind: "log" };
  }
  const [host, user, pass] = [read.text("SMTP_HOST"), read.text("SMTP_USER"), read.text("SMTP_PASSWORD")];
  const [port, tls] = [read.whole("SMTP_PORT", 587, 1, 65535), read.flag("SMTP_USE_TLS", true)];
  if (!host) return { kind: production ? "none" : "inbox" };
  if (/[/@\s]|^[^:]*:\d+$/.test(host))
    read.refuse("SMTP_HOST", "must be a host name alone. The port goes in SMTP_PORT.");
  if (!user !== !pass)
    read.refuse(
      user ? "SMTP_PASSWORD" : "SMTP_USER",
      "is missing. Set both SMTP_USER and SMTP_PASSWORD, or neither.",
    );
  return { kind: "smtp", host, port, tls, auth: user && pass ? { user, pass } : undefined };
}

function readSender(read: EnvReader, origin: string): Env["mailFrom"] {
  const text = read.text("AUTH_MAIL_FROM");
  if (!text) return { address: `no-reply@${new URL(origin).hostname}`, assumed: true };
  const address = asEmail(text) ?? /[\w.+-]+@localhost(?=>?$)/.exec(text)?.[0];
  if (!address) read.refuse("AUTH_MAIL_FROM", "must be one address, such as `Acme <sign-in@acme.example>`.");
  return { name: /^"?(.*?)"?\s*</.exec(text)?.[1] || undefined, address: address ?? "" };
}

function readAdmins(read: EnvReader, production: boolean): string[] {
  const list = read.text("ADMIN_EMAILS") ?? (production ? "" : "admin@example.com");
  return list.split(",").flatMap((entry) => {
    const email = asEmail(entry);
    if (!email && entry.trim())
      read.refuse("ADMIN_EMAILS", `holds "${entry.trim()}". List addresses, with commas between.`);
    return email ?? [];
  });
}

/** Upstash's own names, then those that Vercel's integration gives it, then plain Redis. */
function readRedis(read: EnvReader): Env["redis"] {
  for (const prefix of ["UPSTASH_REDIS_REST", "KV_REST_API"]) {
    const [url, token] = [read.url(`${prefix}_URL`, ["https", "http"]), read.text(`${prefix}_TOKEN`)];
    if (url && token) return { kind: "rest", url: url.href.replace(/\/$/, ""), token };
    if (url || (token && !read.text(`${prefix}_URL`))) {
      read.refuse(
        `${prefix}_${url ? "TOKEN" : "URL"}`,
        `is missing. Set both ${prefix}_URL and ${prefix}_TOKEN, or neither.`,
      );
    }
  }
  const url = read.url("REDIS_URL", ["redis", "rediss"]);
  return url && { kind: "plain", url: url.href };
}

function readPinnedSettings(read: EnvReader): Partial<Settings> {
  const report = (result: Result<unknown>): void => {
    for (const [name, problem] of Object.entries((!result.ok && result.fields) || {})) {
      read.refuse("POSTERN_SETTINGS", `has a bad ${name}. ${describeProblem(translator("en"), problem)}`);
    }
  };
  const pinned = parseInput(settingsPatchSchema, read.jsonObject("POSTERN_SETTINGS"));
  report(pinned.ok ? checkCombination({ ...DEFAULT_SETTINGS, ...pinned.value }) : pinned);
  return pinned.ok ? pinned.value : {};
}

/** Reads the whole configuration, and throws one error that names every bad variable and its cure. */
export function parseEnv(source: Record<string, string | undefined>): Env {
  const read = new EnvReader(source);
  const production = source.NODE_ENV !== "development" && source.NODE_ENV !== "test";
  const port = read.whole("PORT", 3000, 0, 65535);
  const origin = readOrigin(read, port, production);
  const vercel = read.flag("VERCEL", false);
  const databaseUrl = read.text("DATABASE_URL") ?? "";
  if (!databaseUrl)
    read.refuse("DATABASE_URL", "is not set. Give a URL such as postgresql://user:password@host/database.");
  for (const name of ["DATABASE_URL", "DATABASE_URL_UNPOOLED"]) {
    const url = read.text(name);
    if (url && !/^postgres(ql)?:\/\//.test(url)) read.refuse(name, "must start with postgresql://.");
  }

  const parsed: Env = {
    production,
    port,
    origin,
    secrets: readSecrets(read),
    databaseUrl,
    migrationUrl: read.text("DATABASE_URL_UNPOOLED") ?? databaseUrl,
    mail: readMail(read, production),
    mailFrom: readSender(read, origin),
    adminEmails: readAdmins(read, production),
    vercel,
    serverless: read.flag("POSTERN_SERVERLESS", vercel),
    trustedProxyHops: read.whole("TRUSTED_PROXY_HOPS", 0, 0, 10),
    redis: readRedis(read),
    cronSecret: read.text("CRON_SECRET"),
    metricsToken: read.text("METRICS_TOKEN"),
    webhooksAllowPrivate: read.flag("WEBHOOKS_ALLOW_PRIVATE", !production),
    logLevel: read.choice("LOG_LEVEL", ["info", "debug", "warn", "error", "silent"]),
    pinnedSettings: readPinnedSettings(read),
  };
  read.throwIfRefused();
  return parsed;
}

// The bundler writes NODE_ENV's value in here, so a production build stays one however it is started.
export const env = singleton("env", () => parseEnv({ ...process.env, NODE_ENV: process.env.NODE_ENV }));
