import { nextLoginAt } from "@/lib/challenges/budget";
import { budgetOf, withBudget } from "@/lib/challenges/state";
import type { Reason } from "@/lib/contracts/events";
import { fail, ok, type Failure, type Result } from "@/lib/contracts/result";
import { secondsUntil } from "@/lib/contracts/time";
import type { Caller } from "@/lib/engine/caller";
import { refuseMethod } from "@/lib/engine/refuse-method";
import { transact, type Decision } from "@/lib/engine/transact";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { loginLimit, type Limit, type LimitName } from "@/lib/limits/limits";
import { inNetworksTurn } from "@/lib/limits/password-turns";
import { hashPassword, needsRehash, pendingHashes, verifyPassword } from "@/lib/users/passwords";
import { registrationByHash, someRegistrations } from "@/lib/users/registrations";
import { hasSecondFactor, type User } from "@/lib/users/user";
import type { Entry, SignInOutcome } from "./entry";
import { finishSignIn } from "./finish";
import { recordRegistration } from "./register";

export type Login = SignInOutcome | { next: "verify-email"; registrationId: string };

const limitOf = (unit: UnitOfWork): Limit<LimitName> => loginLimit(unit.caller.ip, unit.lane === "stranger");

/** A right password commits only while the limit has room, so parallel guesses cannot outrun it. */
function refuseOverLimit(unit: UnitOfWork): Failure | undefined {
  const wait = secondsUntil(nextLoginAt(budgetOf(unit.address, unit.lane, unit.now)), unit.now);
  const exceeded =
    wait > 0 ? { name: "login_limit" as const, retryAfter: wait } : unit.charges.check(limitOf(unit));
  if (!exceeded) return undefined;
  unit.audit({ type: "sign_in_failed", failure: exceeded.name });
  return fail("rate_limited", { retryAfter: exceeded.retryAfter });
}

async function findPendingPassword(unit: UnitOfWork, password: string): Promise<string | undefined> {
  const { email, now } = unit;
  if ((await someRegistrations(email, now)).length === 0) return undefined;
  const hashes = await unit.once("pending-hashes", () => pendingHashes(email, password));
  return (await registrationByHash(email, hashes, now))?.id;
}

function chargeFailure(unit: UnitOfWork, reason: Reason): void {
  unit.charges.count(limitOf(unit));
  const budget = budgetOf(unit.address, unit.lane, unit.now);
  const failedLogins = [...budget.failedLogins, unit.now.getTime()];
  unit.address = withBudget(unit.address, unit.lane, { ...budget, failedLogins });
  unit.audit({ type: "sign_in_failed", failure: reason });
}

function reasonFor(user: User | null): Reason {
  if (!user) return "unknown_address";
  if (user.disabledAt) return "disabled";
  return user.passwordHash ? "wrong_password" : "no_password";
}

export function logIn(
  caller: Caller,
  input: { email: string; password: string },
  entry: Entry,
): Promise<Result<Login>> {
  const { password } = input;
  const decide: Decision<Login> = async (unit) => {
    if (!unit.settings.passwordEnabled) return refuseMethod(unit, "sign_in_failed");
    const refusal = refuseOverLimit(unit);
    if (refusal) return refusal;

    const { user } = unit;
    const stored = user?.passwordHash;
    const right = await unit.once(`verify ${stored}`, () => verifyPassword(password, stored));
    if (!user || !stored || !right || user.disabledAt) {
      // A pending password is charged too: it was also a guess at the account's own.
      const registrationId = await findPendingPassword(unit, password);
      chargeFailure(unit, registrationId ? "not_verified" : reasonFor(user));
      return registrationId ? ok({ next: "verify-email", registrationId }) : fail("invalid_credentials");
    }

    unit.commitEvenIfUnchanged();
    // With a second factor, the emailed code that comes next also verifies the address.
    if (!user.verifiedAt && !hasSecondFactor(user, unit.settings)) {
      unit.audit({ type: "sign_in_failed", failure: "not_verified" });
      return ok({
        next: "verify-email",
        registrationId: await recordRegistration(unit, password, { name: user.name, profile: {} }),
      });
    }
    unit.user = needsRehash(stored)
      ? { ...user, passwordHash: await unit.once("hash", () => hashPassword(password)) }
      : user;
    return finishSignIn(unit, { methods: ["password"], how: "password" }, entry);
  };
  return inNetworksTurn(caller.ip, () => transact(caller, input.email, decide));
}
