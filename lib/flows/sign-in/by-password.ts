import { nextLoginAt } from "@/lib/challenges/budget";
import { budgetOf, withBudget } from "@/lib/challenges/state";
import type { Reason } from "@/lib/contracts/events";
import { fail, mapResult, ok, type Failure, type Result } from "@/lib/contracts/result";
import { secondsUntil } from "@/lib/contracts/time";
import type { Caller } from "@/lib/engine/caller";
import { refuseMethod } from "@/lib/engine/refuse-method";
import { transact, type Decision } from "@/lib/engine/transact";
import type { Step } from "@/lib/engine/unit-of-work";
import { startSecondFactor, type PendingLogin } from "@/lib/flows/factors/second-factor";
import { loginLimit, type Limit, type LimitName } from "@/lib/limits/limits";
import { inNetworksTurn } from "@/lib/limits/password-turns";
import { findTrustedDevice, touchTrustedDevice } from "@/lib/sessions/trusted-devices";
import { hashPassword, needsRehash, pendingHashes, verifyPassword } from "@/lib/users/passwords";
import { registrationByHash, someRegistrations } from "@/lib/users/registrations";
import { hasSecondFactor, type User } from "@/lib/users/user";
import { admit, type Admission, type Entry } from "./finish";
import { recordRegistration } from "./register";

export type Login =
  | { next: "enter"; admission: Admission }
  | { next: "second-factor"; pending: PendingLogin }
  | { next: "verify-email"; registrationId: string };

const limitOf = (step: Step): Limit<LimitName> => loginLimit(step.caller.ip, step.lane === "stranger");

/** A right password commits only while the limit has room, so parallel guesses cannot outrun it. */
async function refuseOverLimit(step: Step): Promise<Failure | undefined> {
  const wait = secondsUntil(nextLoginAt(budgetOf(step.address, step.lane, step.now)), step.now);
  const exceeded =
    wait > 0 ? { name: "login_limit" as const, retryAfter: wait } : await step.charges.check(limitOf(step));
  if (!exceeded) return undefined;
  step.audit({ type: "sign_in_failed", failure: exceeded.name });
  return fail("rate_limited", { retryAfter: exceeded.retryAfter });
}

async function findPendingPassword(step: Step, password: string): Promise<string | undefined> {
  const { email, now } = step;
  if ((await someRegistrations(email, now)).length === 0) return undefined;
  const hashes = await step.once("pending-hashes", () => pendingHashes(email, password));
  return (await registrationByHash(email, hashes, now))?.id;
}

async function chargeFailure(step: Step, reason: Reason): Promise<void> {
  await step.charges.spend(limitOf(step));
  const budget = budgetOf(step.address, step.lane, step.now);
  const failedLogins = [...budget.failedLogins, step.now.getTime()];
  step.address = withBudget(step.address, step.lane, { ...budget, failedLogins });
  step.audit({ type: "sign_in_failed", failure: reason });
}

function reasonFor(user: User | null): Reason {
  if (!user) return "unknown_address";
  if (user.disabledAt) return "disabled";
  return user.passwordHash ? "wrong_password" : "no_password";
}

async function afterPassword(step: Step, user: User, entry: Entry): Promise<Result<Login>> {
  const { caller, settings, now } = step;
  const enrolled = hasSecondFactor(user, settings);
  const device = enrolled && (await findTrustedDevice(user.id, caller.trustedDeviceIds, now));
  if (device) step.write(touchTrustedDevice(device, caller, now));
  else if (enrolled || settings.secondFactor === "required") {
    return mapResult(await startSecondFactor(step, user, entry), (pending) => ({
      next: "second-factor",
      pending,
    }));
  }
  return ok({ next: "enter", admission: admit(step, user, "password", entry) });
}

export function logIn(
  caller: Caller,
  input: { email: string; password: string } & Entry,
): Promise<Result<Login>> {
  const { password } = input;
  const decide: Decision<Login> = async (step) => {
    if (!step.settings.passwordEnabled) return refuseMethod(step, "sign_in_failed");
    const refusal = await refuseOverLimit(step);
    if (refusal) return refusal;

    const { user } = step;
    const stored = user?.passwordHash;
    const right = await step.once(`verify ${stored}`, () => verifyPassword(password, stored));
    if (!user || !stored || !right || user.disabledAt) {
      // A pending password is charged too: it was also a guess at the account's own.
      const registrationId = await findPendingPassword(step, password);
      await chargeFailure(step, registrationId ? "not_verified" : reasonFor(user));
      return registrationId ? ok({ next: "verify-email", registrationId }) : fail("invalid_credentials");
    }

    step.takeTurn();
    // With a second factor, the emailed code that comes next also verifies the address.
    if (!user.verifiedAt && !hasSecondFactor(user, step.settings)) {
      step.audit({ type: "sign_in_failed", failure: "not_verified" });
      return ok({
        next: "verify-email",
        registrationId: await recordRegistration(step, password, user.name),
      });
    }
    step.user = needsRehash(stored)
      ? { ...user, passwordHash: await step.once("hash", () => hashPassword(password)) }
      : user;
    return afterPassword(step, step.user, input);
  };
  return inNetworksTurn(caller.ip, () => transact(caller, input.email, decide));
}
