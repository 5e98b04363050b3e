import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { withNewBackupCodes } from "@/lib/users/backup-codes";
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
