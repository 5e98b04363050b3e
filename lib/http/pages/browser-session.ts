// How the ways in by the pages end.
import { pathWith } from "@/lib/contracts/parsers/destination";
import { callbackWith } from "@/lib/contracts/parsers/redirects";
import { mapResult, ok, type Result } from "@/lib/contracts/result";
import { MINUTE } from "@/lib/contracts/time";
import type { Caller } from "@/lib/engine/caller";
import { signOut } from "@/lib/engine/session";
import { authorizeApp } from "@/lib/flows/sign-in/authorization-code";
import type { SignedIn } from "@/lib/flows/sign-in/finish";
import { BACKUP_CODES_COOKIE, rememberBrowser, signedCookie } from "@/lib/http/cookies";
import type { RequestContext } from "@/lib/http/request-context";
import { log } from "@/lib/platform/log";
import { signSession } from "@/lib/sessions/sessions";
import { issueCookie } from "./authjs";
import { destinationOf, lastStopOf, type ReturnTo } from "./return-to";
import type { FormOutcome } from "./server-action";
import { askedCookie, pendingCookie } from "./wizard";

/** Carries new backup codes to the one page that shows them, so that the server never has to keep them. */
export const backupCodesCookie = signedCookie<{ codes: string[]; sessionId: string | null }>(
  BACKUP_CODES_COOKIE,
  5 * MINUTE,
);

export function showBackupCodes(
  context: RequestContext,
  codes: string[],
  then?: string,
): Result<FormOutcome> {
  backupCodesCookie.write(context.cookies, { codes, sessionId: context.caller.sessionId });
  return ok({ redirect: pathWith("/account/backup-codes", { callbackUrl: then }) });
}

/** Sends someone who has a session on to where they were going. */
export async function continueTo(caller: Caller, returnTo: ReturnTo): Promise<Result<FormOutcome>> {
  const { challenge, callback_url: callback, state } = returnTo;
  if (!challenge || !callback) return ok({ redirect: destinationOf(returnTo) });
  return mapResult(await authorizeApp(caller, challenge), (code) => ({
    redirect: callbackWith(callback, code, state),
  }));
}

export async function startBrowserSession(
  context: RequestContext,
  finished: Result<SignedIn>,
  returnTo: ReturnTo,
): Promise<Result<FormOutcome>> {
  if (!finished.ok) return finished;
  const { user, pass, trustedDeviceId, backupCodes } = finished.value;
  if (!("session" in pass)) throw new Error("A page asked for an authorization code in place of a session");

  const token = signSession(user.id, pass.session);
  await issueCookie("credentials", { token, redirect: false, redirectTo: "/" });
  rememberBrowser(context.cookies, user.id, trustedDeviceId);
  askedCookie.clear(context.cookies);
  pendingCookie.clear(context.cookies);
  // The session whose cookie has just been replaced would otherwise outlive a sign-out here. The person is in, so a
  // fault must not stop what follows.
  await signOut(context.caller).catch((err: unknown) =>
    log().error({ err }, "Could not end a replaced session"),
  );

  const caller = { ...context.caller, sessionId: pass.session.id };
  if (backupCodes) return showBackupCodes({ ...context, caller }, backupCodes, lastStopOf(returnTo));
  return continueTo(caller, returnTo);
}

/** A reset signs nobody in. It has shown whose browser this is, so strangers cannot hold up the login that follows. */
export function afterReset(
  context: RequestContext,
  reset: Result<{ id: string }>,
  email: string,
  returnTo: ReturnTo,
): Result<FormOutcome> {
  if (!reset.ok) return reset;
  rememberBrowser(context.cookies, reset.value.id);
  askedCookie.clear(context.cookies);
  return ok({ redirect: pathWith("/sign-in/password", { email, reset: "done", ...returnTo }) });
}
