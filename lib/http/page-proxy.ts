import { NextResponse, type NextRequest } from "next/server";
import { DAY } from "@/lib/contracts/time";
import { LOCALES } from "@/lib/i18n/locales";
import { env } from "@/lib/platform/env";
import { cookieOptions } from "./cookies";
import { LOCALE_COOKIE } from "./language";
import { LOCALE_HEADER, PATH_HEADER } from "./page-headers";

/** These pages are rendered whole on the server, which a page cannot do and also set its status. */
const STATUS: Record<string, number> = { "/unavailable": 503, "/forbidden": 403 };

/** Prepares a request for a page: its language, and its path for `requireUser()` to come back to. */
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

  const response = NextResponse.next({ request: { headers }, status: STATUS[path] });
  if (locale) response.cookies.set(LOCALE_COOKIE, locale, cookieOptions(365 * DAY));
  return response;
}
