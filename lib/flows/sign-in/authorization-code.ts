import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { transactAsUser } from "@/lib/engine/session";
import { transact } from "@/lib/engine/transact";
import { findGrant, spendGrant, verifies } from "@/lib/sessions/grants";
import { deleteSession } from "@/lib/sessions/sessions";
import { publicUser } from "@/lib/users/user";
import { issueAuthorizationCode, openSession, type SignedIn } from "./finish";

/** An authorization code for another app, from a session on the hosted pages. */
export function authorizeApp(caller: Caller, challenge: string): Promise<Result<string>> {
  return transactAsUser(caller, (unit, user) => ok(issueAuthorizationCode(unit, user, challenge)));
}

/** Trades an authorization code and its verifier for a session. A code gets one try. */
export async function exchangeCode(
  caller: Caller,
  input: { code: string; verifier: string },
): Promise<Result<SignedIn>> {
  const found = await findGrant(input.code);
  if (!found) return fail("invalid_grant");

  return transact(caller, found.email, async (unit) => {
    const { user } = unit;
    // Read again inside the unit of work, whose turn on the address decides between parallel exchanges.
    const grant = await findGrant(input.code);
    if (!grant || user?.id !== grant.userId || user.disabledAt) return fail("invalid_grant");

    if (grant.spent) {
      // RFC 6749 §4.1.2: a second use means that the code has leaked, and nobody knows which user was the thief.
      if (grant.sessionId) unit.write(deleteSession(user.id, grant.sessionId), spendGrant(grant, null));
      unit.audit({ type: "sign_in_failed", failure: "grant_replayed" });
      return fail("invalid_grant");
    }
    if (grant.expiresAt <= unit.now || !verifies(grant, input.verifier)) {
      unit.write(spendGrant(grant, null));
      unit.audit({
        type: "sign_in_failed",
        failure: grant.expiresAt <= unit.now ? "grant_expired" : "wrong_verifier",
      });
      return fail("invalid_grant");
    }
    const session = openSession(unit, user, "pkce");
    unit.write(spendGrant(grant, session.id));
    return ok({ user: publicUser(user), pass: { session } });
  });
}
