// The second factors that take no mail: an authenticator app's value, and a backup code.
import { afterSuccess } from "@/lib/challenges/budget";
import { miss, refuseWhileWaiting } from "@/lib/challenges/redeem";
import { budgetOf, withBudget, type Slot } from "@/lib/challenges/state";
import type { Reason } from "@/lib/contracts/events";
import { ok, type Result } from "@/lib/contracts/result";
import { askFor } from "@/lib/engine/prove";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import type { ProblemKey } from "@/lib/i18n/messages";
import { unseal } from "@/lib/platform/sealed";
import { stepOf } from "@/lib/users/authenticators";
import { withoutBackupCode } from "@/lib/users/backup-codes";
import type { User } from "@/lib/users/user";

type Payer = Omit<Slot, "binding">;

export interface SavedFactor {
  totp?: string;
  backupCode?: string;
}

/**
 * `spent` is the user once the factor is used up, if it was right. A wrong one undoes the unit of work, and is a miss
 * like any other (G3). Its caller has proved one factor already, so a stranger cannot spend this budget (G4).
 */
function judge(
  unit: UnitOfWork,
  spent: User | undefined,
  { purpose, lane }: Payer,
  wrong: { reason: Reason; problem: ProblemKey },
): Result<User> {
  const waiting = refuseWhileWaiting(unit.address, lane, unit.now);
  if (waiting || !spent) {
    unit.undo();
    const { state, failure, reason } =
      waiting ?? miss(unit.address, lane, wrong.reason, unit.settings, unit.now);
    if (!waiting) unit.address = state;
    unit.audit({ type: "code_failed", purpose, failure: reason });
    return waiting ? failure : { ...failure, detail: { key: wrong.problem } };
  }
  unit.user = spent;
  unit.address = withBudget(unit.address, lane, afterSuccess(budgetOf(unit.address, lane, unit.now)));
  return ok(spent);
}

function spendBackupCode(unit: UnitOfWork, user: User, code: string, payer: Payer): Result<User> {
  const spent = judge(unit, withoutBackupCode(user, code), payer, {
    reason: "wrong_backup_code",
    problem: "backupCodeWrong",
  });
  if (!spent.ok) return spent;
  unit.audit({ type: "account_changed", how: "backup-code-used" });
  unit.notify("backup-code-used", String(spent.value.backupCodes.length));
  return spent;
}

/** The step is stored with the commit, which only one of several parallel requests wins (G1). */
async function spendAppValue(
  unit: UnitOfWork,
  user: User,
  value: string,
  payer: Payer,
): Promise<Result<User>> {
  const secret = user.authenticator && unseal("authenticator", user.authenticator);
  // The fault is the server's and nothing was compared, so it costs no attempt.
  if (user.authenticator && !secret) {
    const failure = askFor(unit, "totp", "totpUnreadable");
    unit.audit({ type: "code_failed", purpose: payer.purpose, failure: "unreadable_totp" });
    return failure;
  }
  const step = secret ? await stepOf(secret, value, unit.now) : undefined;
  const fresh = step !== undefined && step > (user.authenticatorStep ?? -1);
  return judge(
    unit,
    fresh ? { ...user, authenticatorStep: step } : undefined,
    payer,
    step === undefined
      ? { reason: "wrong_totp", problem: "totpWrong" }
      : { reason: "used_totp", problem: "totpUsed" },
  );
}

export async function spendSavedFactor(
  unit: UnitOfWork,
  user: User,
  { totp, backupCode = "" }: SavedFactor,
  payer: Payer,
): Promise<Result<User>> {
  return totp ? spendAppValue(unit, user, totp, payer) : spendBackupCode(unit, user, backupCode, payer);
}
