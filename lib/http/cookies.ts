import { pkceChallenge } from "@/lib/contracts/parsers/fields";
import { SECOND } from "@/lib/contracts/time";
import { env } from "@/lib/platform/env";

export interface CookieOptions {
  httpOnly: boolean;
  sameSite: "lax";
  secure: boolean;
  path: "/";
  maxAge?: number;
  domain?: string;
}

/** A request's cookies and its response's. */
export interface CookieJar {
  get(name: string): string | undefined;
  set(name: string, value: string, options: CookieOptions): void;
}

const isHttps = (): boolean => env().origin.startsWith("https:");

export function cookieOptions(lifetimeMs?: number): CookieOptions {
  const options = { httpOnly: true, sameSite: "lax", secure: isHttps(), path: "/" } as const;
  return lifetimeMs === undefined ? options : { ...options, maxAge: Math.floor(lifetimeMs / SECOND) };
}

/** The `__Host-` prefix stops a neighbouring subdomain from planting the cookie. */
export function cookieName(name: string): string {
  return `${isHttps() ? "__Host-" : ""}postern.${name}`;
}

/** The name that Auth.js gives it. */
export function sessionCookieName(): string {
  return `${isHttps() ? "__Secure-" : ""}authjs.session-token`;
}

export function sessionCookieOptions(lifetimeMs?: number): CookieOptions {
  const { cookieDomain: domain } = env();
  return { ...cookieOptions(lifetimeMs), ...(domain && { domain }) };
}

/** After AUTH_COOKIE_DOMAIN has changed a browser may hold two. It sends the newer last, and Next.js reads that one too. */
export function sessionCookieIn(headers: Headers): string | undefined {
  const start = `${sessionCookieName()}=`;
  const pairs = headers.get("cookie")?.split(/;\s*/);
  return pairs?.findLast((pair) => pair.startsWith(start))?.slice(start.length);
}

export function clearSessionCookie(jar: CookieJar): void {
  jar.set(sessionCookieName(), "", sessionCookieOptions(0));
}

export const BACKUP_CODES_COOKIE = "backup-codes";
/** Set with every page, so that a form which comes with no cookie shows that they are blocked. */
export const PROBE_COOKIE = "probe";
export const FLASH_COOKIE = "flash";
/** Set while a sign-in in this browser ends on another site. */
export const LEAVING_COOKIE = "leaving";
export const PKCE_COOKIE = "pkce";

/** The PKCE challenge with which this browser last opened a hosted page. */
export function hostedPkceChallenge(jar: CookieJar): string | undefined {
  return pkceChallenge.safeParse(jar.get(cookieName(PKCE_COOKIE))).data;
}
