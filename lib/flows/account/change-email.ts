// These units of work run on the new address, whose budgets they spend as a stranger would.
import sql from "sql-template-tag";
import { claimEvents } from "@/lib/audit/record";
import { withoutChallenges } from "@/lib/challenges/state";
import { saveAddress } from "@/lib/challenges/store";
import { displayEmail } from "@/lib/contracts/parsers/email";
import { invalid, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { codeStatus, type CodeStatus } from "@/lib/engine/code-status";
import { isDomainAllowed, type Refusal } from "@/lib/engine/eligibility";
import { prove, refuseProven } from "@/lib/engine/prove";
import { sendChallenge, type SentChallenge } from "@/lib/engine/send-challenge";
import { currentSession } from "@/lib/engine/session";
import { loadSnapshot } from "@/lib/engine/snapshot";
import { transact } from "@/lib/engine/transact";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { changeEvents } from "@/lib/engine/webhook-messages";
import { checkStepUp } from "@/lib/flows/factors/step-up";
import { claimMessages } from "@/lib/outbox/queue";
import { deletePendingLogins } from "@/lib/sessions/pending-logins";
import { endAdminPowers, withListedRole } from "@/lib/users/roles";
import { saveUser, UNFINISHED, type User } from "@/lib/users/user";
import { keepAnAdmin } from "./delete";

function takenRefusal({ user }: UnitOfWork): Refusal | undefined {
  if (user?.disabledAt) return "disabled";
  return user?.verifiedAt || user?.importedAt ? "already_registered" : undefined;
}

/** Someone's unfinished registration gives way. As a guard it runs first, and so frees the address for this statement. */
function removeUnfinished(unit: UnitOfWork, { id }: User): void {
  unit.guard(sql`DELETE FROM users WHERE id = ${id} AND ${UNFINISHED}`);
  unit.audit({ type: "user_deleted", about: { userId: id, email: null, ip: null } });
}

/** A role from ADMIN_EMAILS stays with the address, so the last admin cannot move to one that is not on the list. */
async function checkRoleAfterMove(unit: UnitOfWork, user: User | null): Promise<Result<void>> {
  return user && withListedRole({ ...user, email: unit.email }).role !== "admin"
    ? keepAnAdmin(unit, user)
    : ok();
}

export async function startEmailChange(caller: Caller, email: string): Promise<Result<SentChallenge>> {
  const confirmed = await checkStepUp(caller, "change-email");
  if (!confirmed.ok) return confirmed;
  const session = await currentSession(caller);
  if (!session.ok) return session;
  const { user } = await loadSnapshot(caller, session.value.user.email);

  return transact(caller, email, async (unit) => {
    const allowed = await checkRoleAfterMove(unit, user);
    if (!allowed.ok) return allowed;
    if (unit.lane === "holder") return invalid("email", "emailUnchanged");
    if (!isDomainAllowed(email, unit.settings)) return invalid("email", "domainNotAllowed");
    const binding = caller.sessionId ?? "";
    return sendChallenge(unit, {
      purpose: "change-email",
      binding,
      confirmed: true,
      refusal: takenRefusal(unit),
    });
  });
}

export function emailChangeStatus(caller: Caller, email: string): Promise<CodeStatus> {
  return codeStatus(caller, email, "change-email", caller.sessionId ?? "");
}

export function completeEmailChange(
  caller: Caller,
  input: { email: string; code: string },
): Promise<Result<void>> {
  const { email } = input;
  return transact(caller, email, async (unit) => {
    const session = await currentSession(caller);
    if (!session.ok) return session;
    const { id: sessionId, user } = session.value;

    const proof = prove(unit, "change-email", input, { binding: sessionId });
    if (!proof.ok) return proof;
    const refusal = takenRefusal(unit);
    if (refusal) return refuseProven(unit, "change-email", refusal);

    // The old address is guarded too, so that a reset or a revocation there and this change cannot both go through.
    const old = await loadSnapshot(caller, user.email);
    if (!old.user || old.lane !== "holder") return refuseProven(unit, "change-email", "revoked");
    if (!(await checkRoleAfterMove(unit, old.user)).ok)
      return refuseProven(unit, "change-email", "left-admin-list", "lastAdmin");
    const voided = saveAddress(
      old.address,
      withoutChallenges(old.address, () => true),
      unit.now,
    );
    unit.guard(voided.guard);
    if (unit.user) removeUnfinished(unit, unit.user);

    const moved = withListedRole({ ...old.user, email });
    unit.write(
      ...saveUser(old.user, moved),
      ...endAdminPowers(old.user, moved),
      claimEvents(user.id, user.email),
      claimMessages(user.id, user.email),
      deletePendingLogins(user.email),
      ...voided.writes,
    );
    unit.attribution = { userId: user.id };
    unit.announce(changeEvents(old.user, moved, caller.ip));
    unit.audit({ type: "account_changed", how: "email-changed" });
    unit.notify("email-changed", displayEmail(email), user.email);
    return ok();
  });
}
