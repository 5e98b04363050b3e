import { serialize } from "cookie";
import { NextResponse, type NextRequest } from "next/server";
import { pkceChallenge } from "@/lib/contracts/fields";
import { MAX_UPLOAD_BYTES } from "@/lib/contracts/import";
import { DAY, HOUR } from "@/lib/contracts/time";
import { LOCALES } from "@/lib/i18n/locales";
import { env } from "@/lib/platform/env";
import { BACKUP_CODES_COOKIE, cookieName, cookieOptions, PKCE_COOKIE } from "./cookies";
import { LOCALE_COOKIE } from "./language";
import { LOCALE_HEADER, PATH_HEADER } from "./page-headers";
import { securityHeaders } from "./security-headers";

/** These pages are rendered whole on the server, which a page cannot do and also set its status. */
const STATUS: Record<string, number> = { "/bad-request": 400, "/forbidden": 403, "/unavailable": 503 };

/** Prepares a request for a page, and does for it what a page cannot: set cookies and a status. */
export function preparePage(request: NextRequest): NextResponse {
  const { pathname, searchParams } = new URL(request.url);
  const locale = LOCALES.find((candidate) => pathname.split("/")[1] === candidate);
  const path = (locale ? pathname.slice(locale.length + 1) : pathname) || "/";
  searchParams.delete("_rsc");

  const headers = new Headers(request.headers);
  headers.set(PATH_HEADER, searchParams.size > 0 ? `${path}?${searchParams}` : path);
  headers.set(LOCALE_HEADER, locale ?? "");
  // Next.js compares an action's Origin with this header, which not every reverse proxy sets right.
  if (headers.get("origin") === env().origin) headers.set("x-forwarded-host", new URL(env().origin).host);

  // Next.js reads the nonce from the request's copy of the policy.
  const security = securityHeaders(
    searchParams.has("callback_url") || request.cookies.has(cookieName(PKCE_COOKIE)),
  );
  headers.set("content-security-policy", security["content-security-policy"] ?? "");

  // Next.js would answer an upload over its own limit with a bare 500.
  if (path === "/admin/users" && Number(headers.get("content-length")) > MAX_UPLOAD_BYTES * 1.1) {
    return NextResponse.redirect(`${env().origin}${path}?tooLarge=1#import`, 303);
  }

  const response = NextResponse.next({ request: { headers }, headers: security, status: STATUS[path] });
  if (request.method !== "GET") return response;
  if (locale) response.cookies.set(LOCALE_COOKIE, locale, cookieOptions(365 * DAY));
  const challenge = pkceChallenge.safeParse(searchParams.get("challenge")).data;
  if (challenge) response.cookies.set(cookieName(PKCE_COOKIE), challenge, cookieOptions(HOUR));
  // Backup codes last until the next page is loaded. A header, because `cookies.set` would hide them from this very page.
  if (request.cookies.has(cookieName(BACKUP_CODES_COOKIE))) {
    response.headers.append("set-cookie", serialize(cookieName(BACKUP_CODES_COOKIE), "", cookieOptions(0)));
  }
  return response;
}
