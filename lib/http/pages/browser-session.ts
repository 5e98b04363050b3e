// How the ways in by the pages end.
import { pathWith } from "@/lib/contracts/parsers/destination";
import { callbackWith } from "@/lib/contracts/parsers/redirects";
import { mapResult, ok, type Result } from "@/lib/contracts/result";
import { MINUTE } from "@/lib/contracts/time";
import type { Caller } from "@/lib/engine/caller";
import { signOut } from "@/lib/engine/session";
import { authorise } from "@/lib/flows/sign-in/authorization-code";
import type { Admission } from "@/lib/flows/sign-in/finish";
import { BACKUP_CODES_COOKIE, rememberBrowser, signedCookie } from "@/lib/http/cookies";
import type { Visit } from "@/lib/http/request-context";
import { log } from "@/lib/platform/log";
import { signSession } from "@/lib/sessions/sessions";
import { issueCookie } from "./authjs";
import { destinationOf, lastStopOf, type Journey } from "./return-to";
import type { FormOutcome } from "./server-action";
import { askedCookie, pendingCookie } from "./wizard";

/** Carries new backup codes to the one page that shows them, so that the server never has to keep them. */
export const backupCodesCookie = signedCookie<{ codes: string[]; sessionId: string | null }>(
  BACKUP_CODES_COOKIE,
  5 * MINUTE,
);

export function showBackupCodes(visit: Visit, codes: string[], then?: string): Result<FormOutcome> {
  backupCodesCookie.write(visit.cookies, { codes, sessionId: visit.caller.sessionId });
  return ok({ redirect: pathWith("/account/backup-codes", { callbackUrl: then }) });
}

/** Sends someone who has a session on to where they were going. */
export async function endJourney(caller: Caller, journey: Journey): Promise<Result<FormOutcome>> {
  const { challenge, callback_url: callback, state } = journey;
  if (!challenge || !callback) return ok({ redirect: destinationOf(journey) });
  return mapResult(await authorise(caller, challenge), (code) => ({
    redirect: callbackWith(callback, code, state),
  }));
}

export async function arrive(
  visit: Visit,
  admitted: Result<Admission>,
  journey: Journey,
): Promise<Result<FormOutcome>> {
  if (!admitted.ok) return admitted;
  const { user, pass, trustedDeviceId, backupCodes } = admitted.value;
  if (!("session" in pass)) throw new Error("A page asked for an authorization code in place of a session");

  const token = signSession(user.id, pass.session);
  await issueCookie("credentials", { token, redirect: false, redirectTo: "/" });
  rememberBrowser(visit.cookies, user.id, trustedDeviceId);
  askedCookie.clear(visit.cookies);
  pendingCookie.clear(visit.cookies);
  // The session whose cookie has just been replaced would otherwise outlive a sign-out here. The person is in, so a
  // fault must not stop what follows.
  await signOut(visit.caller).catch((err: unknown) =>
    log().error({ err }, "Could not end a replaced session"),
  );

  const caller = { ...visit.caller, sessionId: pass.session.id };
  if (backupCodes) return showBackupCodes({ ...visit, caller }, backupCodes, lastStopOf(journey));
  return endJourney(caller, journey);
}

/** A reset signs nobody in. It has shown whose browser this is, so strangers cannot hold up the login that follows. */
export function afterReset(
  visit: Visit,
  reset: Result<{ id: string }>,
  email: string,
  journey: Journey,
): Result<FormOutcome> {
  if (!reset.ok) return reset;
  rememberBrowser(visit.cookies, reset.value.id);
  askedCookie.clear(visit.cookies);
  return ok({ redirect: pathWith("/sign-in/password", { email, reset: "done", ...journey }) });
}
