import type { Reason } from "@/lib/contracts/events";
import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { transactAsUser } from "@/lib/engine/session";
import { transact } from "@/lib/engine/transact";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { findGrant, newGrant, spendGrant, verifies } from "@/lib/sessions/grants";
import { deleteSession, insertSession, newSession, type Proofs } from "@/lib/sessions/sessions";
import { publicUser, type User } from "@/lib/users/user";
import type { Session } from "@/prisma/generated/client";
import type { SignedIn } from "./entry";

export function openSession(
  unit: UnitOfWork,
  user: User,
  how: Reason,
  proofs: Proofs,
  more: Partial<Pick<Session, "trustedDeviceId" | "sourceId" | "expiresAt">>,
): Session {
  const session = {
    ...newSession(user.id, unit.caller, proofs, unit.settings.sessionDurationDays, unit.now),
    ...more,
  };
  unit.write(insertSession(session));
  unit.audit({ type: "signed_in", how });
  return session;
}

export function issueAuthorizationCode(
  unit: UnitOfWork,
  user: User,
  pkceChallenge: string,
  proofs: Proofs & { sourceId?: string },
): string {
  const { code, write } = newGrant(user.id, pkceChallenge, proofs, unit.now);
  unit.write(write);
  return code;
}

/** An authorization code for another app, for someone who is signed in on the pages already. */
export function authorizeApp(caller: Caller, pkceChallenge: string): Promise<Result<string>> {
  return transactAsUser(caller, (unit, user, sourceId, proofs) =>
    ok(issueAuthorizationCode(unit, user, pkceChallenge, { ...proofs, sourceId })),
  );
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
    // Nobody has proved anything anew, so a session that comes from another ends with that one.
    const { sourceId, sourceExpiresAt: expiresAt } = grant;
    const session = openSession(unit, user, "pkce", grant, expiresAt ? { sourceId, expiresAt } : {});
    unit.write(spendGrant(grant, session.id));
    return ok<SignedIn>({ next: "enter", user: publicUser(user), session });
  });
}
