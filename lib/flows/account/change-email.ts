// These steps run on the new address, whose budgets they spend as a stranger would.
import sql from "sql-template-tag";
import { withoutChallenges } from "@/lib/challenges/state";
import { saveAddress } from "@/lib/challenges/store";
import { displayEmail } from "@/lib/contracts/parsers/email";
import { invalid, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { codeStatus, type CodeStatus } from "@/lib/engine/code-status";
import { isDomainAllowed, type Refusal } from "@/lib/engine/eligibility";
import { prove, refuseProven } from "@/lib/engine/prove";
import { sendChallenge, type Asked } from "@/lib/engine/send-challenge";
import { currentSession } from "@/lib/engine/session";
import { loadScene } from "@/lib/engine/snapshot";
import { transact } from "@/lib/engine/transact";
import type { Step } from "@/lib/engine/unit-of-work";
import { checkStepUp } from "@/lib/flows/factors/step-up";
import { env } from "@/lib/platform/env";
import { deleteRegistrations } from "@/lib/users/registrations";
import { UNFINISHED, type User } from "@/lib/users/user";

function takenRefusal({ user }: Step): Refusal | undefined {
  if (user?.disabledAt) return "disabled";
  return user?.verifiedAt || user?.importedAt ? "already_registered" : undefined;
}

/** Someone's unfinished registration gives way. As a guard it runs first, and so frees the address for this statement. */
function removeUnfinished(step: Step, { id }: User): void {
  step.guard(sql`DELETE FROM users WHERE id = ${id} AND ${UNFINISHED}`);
  step.audit({ type: "user_deleted", about: { userId: id, email: null, ip: null } });
}

export async function startEmailChange(caller: Caller, email: string): Promise<Result<Asked>> {
  const confirmed = await checkStepUp(caller, "change-email");
  if (!confirmed.ok) return confirmed;
  return transact(caller, email, (step) => {
    if (step.lane === "holder") return invalid("email", "emailUnchanged");
    if (!isDomainAllowed(email, step.settings)) return invalid("email", "domainNotAllowed");
    const binding = caller.sessionId ?? "";
    return sendChallenge(step, {
      purpose: "change-email",
      binding,
      confirmed: true,
      refusal: takenRefusal(step),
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
  return transact(caller, email, async (step) => {
    const session = await currentSession(caller);
    if (!session.ok) return session;
    const { id: sessionId, user } = session.value;

    const proof = await prove(step, "change-email", input, { binding: sessionId });
    if (!proof.ok) return proof;
    const refusal = takenRefusal(step);
    if (refusal) return refuseProven(step, "change-email", refusal);

    // The old address is guarded too, so that a reset or a revocation there and this change cannot both go through.
    const old = await loadScene(caller, user.email);
    if (old.lane !== "holder") return refuseProven(step, "change-email", "revoked");
    const voided = saveAddress(
      old.address,
      withoutChallenges(old.address, () => true),
      step.now,
    );
    step.guard(voided.guard);
    if (step.user) removeUnfinished(step, step.user);

    const promoted = user.role !== "admin" && env().adminEmails.includes(email);
    const role = promoted ? "admin" : old.user?.role;
    step.write(
      sql`UPDATE users SET email = ${email}, role = ${role} WHERE id = ${user.id}`,
      deleteRegistrations(email),
      ...voided.writes,
    );
    step.attribution = { userId: user.id };
    step.audit({ type: "account_changed", how: "email-changed" });
    step.notify("email-changed", displayEmail(email), user.email);
    return ok();
  });
}
