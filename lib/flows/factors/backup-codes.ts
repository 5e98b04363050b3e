import { afterSuccess } from "@/lib/challenges/budget";
import { miss, refuseWhileWaiting } from "@/lib/challenges/redeem";
import { budgetOf, withBudget, type Slot } from "@/lib/challenges/state";
import { ok, type Result } from "@/lib/contracts/result";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { withNewBackupCodes, withoutBackupCode } from "@/lib/users/backup-codes";
import type { User } from "@/lib/users/user";

/** Turns the second factor on, or renews its backup codes, and returns the codes. They are never seen again. */
export function issueBackupCodes(unit: UnitOfWork, before: User): string[] {
  const { user, codes } = withNewBackupCodes(before);
  const change = before.secondFactorAt ? "backup-codes-renewed" : "second-factor-on";
  unit.user = { ...user, secondFactorAt: before.secondFactorAt ?? unit.now };
  unit.audit({ type: "account_changed", how: change });
  unit.notify(change);
  return codes;
}

/** A wrong backup code undoes the unit of work, and is a miss like any other. Its caller has already proved one factor. */
export function spendBackupCode(
  unit: UnitOfWork,
  before: User,
  code: string,
  { purpose, lane }: Omit<Slot, "binding">,
): Result<User> {
  const waiting = refuseWhileWaiting(unit.address, lane, unit.now);
  const user = waiting ? undefined : withoutBackupCode(before, code);
  if (!user) {
    unit.undo();
    const { state, failure, reason } =
      waiting ?? miss(unit.address, lane, "wrong_backup_code", unit.settings, unit.now);
    if (!waiting) unit.address = state;
    unit.audit({ type: "code_failed", purpose, failure: reason });
    return waiting ? failure : { ...failure, detail: { key: "backupCodeWrong" } };
  }
  unit.user = user;
  unit.address = withBudget(unit.address, lane, afterSuccess(budgetOf(unit.address, lane, unit.now)));
  unit.audit({ type: "account_changed", how: "backup-code-used" });
  unit.notify("backup-code-used", String(user.backupCodes.length));
  return ok(user);
}
