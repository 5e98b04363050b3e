import { fail, ok, type Result } from "@/lib/contracts/result";
import { deleteSession, findActiveSession, type ActiveSession, type Proofs } from "@/lib/sessions/sessions";
import type { User } from "@/lib/users/user";
import type { Caller } from "./caller";
import { transact } from "./transact";
import type { UnitOfWork } from "./unit-of-work";

/** Throws when the database is down: an outage must not pass for being signed out. */
export async function currentSession(caller: Pick<Caller, "sessionId">): Promise<Result<ActiveSession>> {
  const session = caller.sessionId && (await findActiveSession(caller.sessionId, new Date()));
  return session ? ok(session) : fail("unauthenticated");
}

export type OwnDecision<T> = (
  unit: UnitOfWork,
  user: User,
  sessionId: string,
  proofs: Proofs,
) => Result<T> | Promise<Result<T>>;

/** A unit of work on the signed-in caller's own account. The session is checked again in the snapshot that it decides on. */
export async function transactAsUser<T>(caller: Caller, decide: OwnDecision<T>): Promise<Result<T>> {
  const session = await currentSession(caller);
  if (!session.ok) return session;
  return transact(caller, session.value.user.email, (unit) =>
    unit.user && unit.lane === "holder"
      ? decide(unit, unit.user, session.value.id, session.value)
      : fail("unauthenticated"),
  );
}

export function signOut(caller: Caller): Promise<Result<void>> {
  return transactAsUser(caller, (unit, user, sessionId) => {
    unit.write(deleteSession(user.id, sessionId));
    unit.audit({ type: "signed_out" });
    return ok();
  });
}
