import { FRESH_BUDGET } from "@/lib/challenges/budget";
import { budgetOf, withBudget, withoutFailedLogins } from "@/lib/challenges/state";
import { ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { entryRefusal, type Refusal } from "@/lib/engine/eligibility";
import { askFor, prove, refuseProven, type Secret } from "@/lib/engine/prove";
import { refuseMethod } from "@/lib/engine/refuse-method";
import { revokeAccess } from "@/lib/engine/revoke";
import { sendChallenge, type Asked } from "@/lib/engine/send-challenge";
import { transact } from "@/lib/engine/transact";
import type { Step } from "@/lib/engine/unit-of-work";
import { spendBackupCode } from "@/lib/flows/factors/backup-codes";
import { removePasskeys } from "@/lib/flows/factors/manage-passkeys";
import { checkNewPassword } from "@/lib/users/password-rules";
import { hashPassword } from "@/lib/users/passwords";
import { hasSecondFactor } from "@/lib/users/user";
import { verifyAddress } from "./verify-address";

export function resetRefusal(step: Step): Refusal | undefined {
  return step.user ? entryRefusal(step) : "unknown_address";
}

export function startReset(
  caller: Caller,
  input: { email: string; destination?: string },
): Promise<Result<Asked>> {
  return transact(caller, input.email, (step) => {
    if (!step.settings.passwordEnabled) return refuseMethod(step, "code_requested", "reset-password");
    const { destination } = input;
    return sendChallenge(step, { purpose: "reset-password", refusal: resetRefusal(step), destination });
  });
}

/** Sets the password and signs nobody in, so the second factor still stands between it and the account. */
export function completeReset(
  caller: Caller,
  input: { email: string; password: string; backupCode?: string; removePasskeys?: boolean } & Secret,
): Promise<Result<{ id: string }>> {
  return transact(caller, input.email, async (step) => {
    if (!step.settings.passwordEnabled) return refuseMethod(step, "code_failed", "reset-password");
    const acceptable = await checkNewPassword(input.password, step.email, step.settings);
    if (!acceptable.ok) return acceptable;

    const proof = await prove(step, "reset-password", input);
    if (!proof.ok) return proof;
    const refusal = resetRefusal(step);
    if (refusal) return refuseProven(step, "reset-password", refusal);

    // Otherwise the mailbox would give both the password and the code that follows it.
    if (step.user && hasSecondFactor(step.user, step.settings) && !proof.value.challenge.vouched) {
      if (!input.backupCode) return askFor(step, "backupCode", "backupCodeNeeded");
      // Someone with the old password or a known browser can spend the other lanes, and this is how they are put out.
      const slot = { purpose: "reset-password", lane: "recovery" } as const;
      const spent = spendBackupCode(step, step.user, input.backupCode, slot);
      if (!spent.ok) return spent;
    }

    const user = verifyAddress(step, proof.value);
    step.user = { ...user, passwordHash: await step.once("hash", () => hashPassword(input.password)) };
    revokeAccess(step, user);
    if (input.removePasskeys) await removePasskeys(step, user);
    // Guesses at the old password, or made with it, would hold up the login that comes next.
    const { sends, notices } = budgetOf(step.address, "holder", step.now);
    step.address = withBudget(withoutFailedLogins(step.address), "holder", {
      ...FRESH_BUDGET,
      sends,
      notices,
    });
    step.audit({ type: "password_reset" });
    step.notify("password-changed");
    return ok({ id: user.id });
  });
}
