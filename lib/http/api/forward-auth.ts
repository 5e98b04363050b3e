// For a reverse proxy that asks, before each request to a site behind it, who the visitor is.
import { pathWith } from "@/lib/contracts/parsers/destination";
import { fail } from "@/lib/contracts/result";
import { hasRole } from "@/lib/contracts/user";
import { currentSession } from "@/lib/engine/session";
import { sessionCookieIn } from "@/lib/http/cookies";
import type { RequestContext } from "@/lib/http/request-context";
import { env } from "@/lib/platform/env";
import { sessionToken } from "@/lib/sessions/sessions";
import { failureResponse } from "./route";

/** G10: a header holds only printable ASCII, so anything else is percent-encoded, and so is the percent sign. */
const asHeader = (text: string): string => text.replace(/[^!-$&-~]/gu, encodeURIComponent);

/** The page that was asked for. Anyone can write these headers, so the sign-in page checks it against its list. */
function askedFor(headers: Headers): string | undefined {
  const [scheme, host, uri] = ["proto", "host", "uri"].map((name) => headers.get(`x-forwarded-${name}`));
  return headers.get("x-original-url") ?? (uri ? `${scheme}://${host}${uri}` : undefined);
}

export async function answerProxy(
  { caller, headers }: RequestContext,
  { role = "user", redirect }: { role?: string; redirect?: string },
): Promise<Response> {
  // A Bearer token that is not Postern's belongs to the site behind the proxy, and must not hide the cookie.
  const sessionId = caller.sessionId ?? sessionToken.read(sessionCookieIn(headers))?.sid ?? null;
  const session = await currentSession({ ...caller, sessionId });
  if (!session.ok) {
    const location = env().origin + pathWith("/sign-in", { callbackUrl: askedFor(headers)?.slice(0, 1500) });
    const toSignIn = redirect && headers.get("accept")?.includes("text/html");
    return toSignIn
      ? Response.redirect(location, 302)
      : failureResponse(caller.locale, session, { location });
  }

  const { user } = session.value;
  if (!hasRole(user, role)) return failureResponse(caller.locale, fail("forbidden"));
  return Response.json(
    { success: true },
    {
      headers: {
        "x-auth-request-user": user.id,
        "x-auth-request-email": asHeader(user.email),
        "x-auth-request-role": asHeader(user.role),
      },
    },
  );
}
