import { budgetOf, LANES, withBudget } from "@/lib/challenges/state";
import { fail, ok, type Result } from "@/lib/contracts/result";
import { checkNewPassword } from "@/lib/users/password-rules";
import { hashPassword } from "@/lib/users/passwords";
import { hasSecondFactor } from "@/lib/users/user";
import { spendBackupCode } from "./backup-codes";
import type { Caller } from "./caller";
import { entryRefusal, type Refusal } from "./eligibility";
import { askFor, prove, refuseProven, type Secret } from "./prove";
import { revokeAccess } from "./revoke";
import { sendChallenge, type Asked } from "./send-challenge";
import type { Step } from "./step";
import { transact } from "./transact";
import { verifyAddress } from "./verify-address";

export function resetRefusal(step: Step): Refusal | undefined {
  return step.user ? entryRefusal(step) : "unknown_address";
}

export function startReset(
  caller: Caller,
  input: { email: string; destination?: string },
): Promise<Result<Asked>> {
  return transact(caller, input.email, (step) => {
    if (!step.settings.passwordEnabled) return fail("method_disabled");
    const { destination } = input;
    return sendChallenge(step, { purpose: "reset-password", refusal: resetRefusal(step), destination });
  });
}

/** Sets the password and signs nobody in, so the second factor still stands between it and the account. */
export function completeReset(
  caller: Caller,
  input: { email: string; password: string; backupCode?: string } & Secret,
): Promise<Result<{ id: string }>> {
  return transact(caller, input.email, async (step) => {
    if (!step.settings.passwordEnabled) return fail("method_disabled");
    const acceptable = await checkNewPassword(input.password, step.email, step.settings);
    if (!acceptable.ok) return acceptable;

    const proof = prove(step, "reset-password", input);
    if (!proof.ok) return proof;
    const refusal = resetRefusal(step);
    if (refusal) return refuseProven(step, "reset-password", refusal);

    // Otherwise the mailbox would give both the password and the code that follows it.
    if (step.user && hasSecondFactor(step.user, step.settings) && !proof.value.challenge.vouched) {
      if (!input.backupCode) return askFor(step, "backupCode", "backupCodeNeeded");
      const spent = spendBackupCode(step, step.user, input.backupCode, "reset-password");
      if (!spent.ok) return spent;
    }

    const user = verifyAddress(step, proof.value);
    step.user = { ...user, passwordHash: await step.once("hash", () => hashPassword(input.password)) };
    revokeAccess(step, user);
    // They were guesses at a password that is gone, and would hold up the login that comes next.
    for (const lane of LANES) {
      step.address = withBudget(step.address, lane, {
        ...budgetOf(step.address, lane, step.now),
        failedLogins: [],
      });
    }
    step.audit({ type: "password_reset" });
    step.notify("password-changed");
    return ok({ id: user.id });
  });
}
