import { serialize } from "cookie";
import { NextResponse, type NextRequest } from "next/server";
import { pkceChallenge } from "@/lib/contracts/parsers/fields";
import { DAY, HOUR } from "@/lib/contracts/time";
import {
  BACKUP_CODES_COOKIE,
  cookieName,
  cookieOptions,
  FLASH_COOKIE,
  LEAVING_COOKIE,
  PKCE_COOKIE,
  PROBE_COOKIE,
} from "@/lib/http/cookies";
import { chooseLocale, LOCALE_COOKIE } from "@/lib/http/language";
import { loadConfig } from "@/lib/http/load-config";
import { INTERNAL_ROOT, OWN_PAGES, ownPageAt } from "@/lib/http/own-pages";
import { LOCALE_HEADER, MOVED, PATH_HEADER } from "@/lib/http/page-headers";
import { strictHeaders } from "@/lib/http/security-headers";
import { languageOf, locales } from "@/lib/i18n/locales";
import { env } from "@/lib/platform/env";
import { endsElsewhere, mayLeaveSite } from "./leaving";
import { rightAddressFor } from "./other-hosts";
import { formFault } from "./posted-forms";
import { refuseForm } from "./refuse-form";

/** These pages are rendered whole on the server, which a page cannot do and also set its status. */
const STATUS: Record<string, number> = { "/bad-request": 400, "/forbidden": 403, "/unavailable": 503 };

const INTERNAL_PATH = new RegExp(`^${INTERNAL_ROOT}/[^/]+(${OWN_PAGES.join("|")})$`);

/** Next.js finds a page by its decoded path, so an escaped letter must not get a request past these checks. */
const decodePath = (path: string): string =>
  path.replace(/%(2d|[46][1-9a-f]|[57][0-9a])/gi, (escape) => decodeURIComponent(escape));

/** The matcher in proxy.ts. Postern's entries are objects, and each string is a page of yours. */
type Matcher = (string | object)[];

const isListed = (path: string, matcher: Matcher): boolean =>
  matcher.some((entry) => typeof entry === "string" && `${path}/`.startsWith(`${entry.split("/:")[0]}/`));

/** Prepares a request for a page, and does for it what a page cannot: set cookies and a status. */
export async function preparePage(request: NextRequest, matcher: Matcher): Promise<NextResponse> {
  // On Vercel the proxy is a process of its own.
  await loadConfig();
  const url = new URL(request.url);
  const { pathname, searchParams } = new URL(url);
  const locale = locales().find((candidate) => pathname.split("/")[1] === candidate);
  const path = decodePath(locale ? pathname.slice(locale.length + 1) : pathname) || "/";
  for (const name of ["_rsc", MOVED]) searchParams.delete(name);
  const here = searchParams.size > 0 ? `${path}?${searchParams}` : path;

  const elsewhere = request.method === "GET" && ownPageAt(path) && rightAddressFor(url, request.headers);
  if (elsewhere) return NextResponse.redirect(elsewhere, { headers: { "cache-control": "no-store" } });
  const fault = request.method === "POST" && (await formFault(request, path));
  if (fault) return refuseForm(request, fault, here);

  const headers = new Headers(request.headers);
  headers.set(PATH_HEADER, here);
  headers.set(LOCALE_HEADER, locale ?? "");
  // Next.js compares an action's Origin with this header, which not every reverse proxy sets right.
  if (headers.get("origin") === env().origin) headers.set("x-forwarded-host", new URL(env().origin).host);

  const own = Boolean(ownPageAt(path));
  const strict = own || isListed(path, matcher);
  const security = strict ? strictHeaders(mayLeaveSite(request, path, searchParams)) : {};
  if (own) security["x-robots-tag"] = "noindex";
  // Next.js reads the nonce from the request's copy of the policy.
  headers.set("content-security-policy", security["content-security-policy"] ?? "");

  const { tags, dir } = languageOf(
    chooseLocale(locale ?? request.cookies.get(LOCALE_COOKIE)?.value, headers.get("accept-language")),
  );
  const language = dir === "rtl" ? `${tags[0]}_rtl` : tags[0];
  const served = own
    ? `${INTERNAL_ROOT}/${language}${path}`
    : INTERNAL_PATH.test(path)
      ? "/_not-found"
      : path;
  const init = { request: { headers }, headers: security, status: STATUS[path] };
  const response =
    served === pathname
      ? NextResponse.next(init)
      : NextResponse.rewrite(Object.assign(url, { pathname: served }), init);
  if (request.method !== "GET") return response;
  if (own && !request.cookies.has(cookieName(PROBE_COOKIE)))
    response.cookies.set(cookieName(PROBE_COOKIE), "1", cookieOptions());
  if (locale) response.cookies.set(LOCALE_COOKIE, locale, cookieOptions(365 * DAY));
  if (own && endsElsewhere(searchParams))
    response.cookies.set(cookieName(LEAVING_COOKIE), "1", cookieOptions(HOUR));
  const challenge = pkceChallenge.safeParse(searchParams.get("challenge")).data;
  if (challenge) response.cookies.set(cookieName(PKCE_COOKIE), challenge, cookieOptions(HOUR));
  // These last until the next page is loaded. A header, because `cookies.set` would hide them from this very page.
  for (const name of [BACKUP_CODES_COOKIE, FLASH_COOKIE].map(cookieName)) {
    if (request.cookies.has(name))
      response.headers.append("set-cookie", serialize(name, "", cookieOptions(0)));
  }
  return response;
}
