// Auth.js issues and clears the session cookie. It decides nothing: by the time it is called a flow has made the
// session, within every limit. Its public callback route takes only a session token that the caller already has.
import NextAuth, { type NextAuthConfig } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { DAY, SECOND } from "@/lib/contracts/time";
import { currentSession, signOut as endSession } from "@/lib/engine/session";
import { cookieOptions, sessionCookieName } from "@/lib/http/cookies";
import { env } from "@/lib/platform/env";
import { log } from "@/lib/platform/log";
import { sessionToken } from "@/lib/sessions/sessions";
import { getSettings } from "@/lib/settings/settings";
import { pageContext } from "./context";

const text = (value: unknown): string => (typeof value === "string" ? value : "");

async function config(): Promise<NextAuthConfig> {
  const { origin, secrets } = env();
  // Auth.js builds its URLs from this variable alone, and knows none of its aliases.
  process.env.AUTH_URL = origin;
  return {
    basePath: "/api/auth",
    secret: secrets[0],
    trustHost: true,
    pages: { signIn: "/sign-in", signOut: "/account", error: "/sign-in" },
    logger: { error: (err) => log().warn({ err }, "Auth.js refused a request") },
    cookies: { sessionToken: { name: sessionCookieName(), options: cookieOptions() } },
    session: { strategy: "jwt", maxAge: ((await getSettings()).sessionDurationDays * DAY) / SECOND },
    providers: [
      Credentials({
        credentials: { token: {} },
        authorize: async ({ token }) => (sessionToken.read(text(token)) ? { id: text(token) } : null),
      }),
    ],
    // The cookie is Postern's own session token, which Auth.js carries as the subject.
    jwt: {
      encode: ({ token }) => text(token?.sub),
      decode: async ({ token }) => (sessionToken.read(token) ? { sub: token } : null),
    },
    callbacks: {
      // Auth.js clears the cookie when a callback throws, so an outage must not throw here.
      async session({ token }) {
        const sessionId = sessionToken.read(token.sub)?.sid ?? null;
        const found = await currentSession({ sessionId }).catch(() => undefined);
        return (
          found?.ok ? { user: found.value.user, expires: found.value.expiresAt.toISOString() } : null
        ) as never;
      },
    },
    events: { signOut: async () => void (await endSession((await pageContext()).caller)) },
  };
}

export const { handlers, signIn: issueCookie } = NextAuth(config);
