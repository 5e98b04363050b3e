import { afterSuccess } from "@/lib/challenges/budget";
import { miss, refuseWhileWaiting } from "@/lib/challenges/redeem";
import { budgetOf, withBudget, type Slot } from "@/lib/challenges/state";
import { ok, type Result } from "@/lib/contracts/result";
import type { Step } from "@/lib/engine/unit-of-work";
import { withNewBackupCodes, withoutBackupCode } from "@/lib/users/backup-codes";
import type { User } from "@/lib/users/user";

/** Turns the second factor on, or renews its backup codes, and returns the codes. They are never seen again. */
export function enrol(step: Step, before: User): string[] {
  const { user, codes } = withNewBackupCodes(before);
  const change = before.secondFactorAt ? "backup-codes-renewed" : "second-factor-on";
  step.user = { ...user, secondFactorAt: before.secondFactorAt ?? step.now };
  step.audit({ type: "account_changed", how: change });
  step.notify(change);
  return codes;
}

/** A wrong backup code undoes the step, and is a miss like any other. Its caller has already proved one factor. */
export function spendBackupCode(
  step: Step,
  before: User,
  code: string,
  { purpose, lane }: Omit<Slot, "binding">,
): Result<User> {
  const waiting = refuseWhileWaiting(step.address, lane, step.now);
  const user = waiting ? undefined : withoutBackupCode(before, code);
  if (!user) {
    step.undo();
    const { state, failure, reason } =
      waiting ?? miss(step.address, lane, "wrong_backup_code", step.settings, step.now);
    if (!waiting) step.address = state;
    step.audit({ type: "code_failed", purpose, failure: reason });
    return waiting ? failure : { ...failure, detail: { key: "backupCodeWrong" } };
  }
  step.user = user;
  step.address = withBudget(step.address, lane, afterSuccess(budgetOf(step.address, lane, step.now)));
  step.audit({ type: "account_changed", how: "backup-code-used" });
  step.notify("backup-code-used", String(user.backupCodes.length));
  return ok(user);
}
