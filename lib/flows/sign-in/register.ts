import { mapResult, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { chargeRequest } from "@/lib/engine/charge-request";
import { entryRefusal, type Refusal } from "@/lib/engine/eligibility";
import { askFor, prove, refuseProven, type Proof, type Secret } from "@/lib/engine/prove";
import { refuseMethod } from "@/lib/engine/refuse-method";
import { sendChallenge, type Asked } from "@/lib/engine/send-challenge";
import { transact, type Decision } from "@/lib/engine/transact";
import type { Step } from "@/lib/engine/unit-of-work";
import { inNetworksTurn } from "@/lib/limits/password-turns";
import { checkNewPassword } from "@/lib/users/password-rules";
import { hashPassword, pendingHashes } from "@/lib/users/passwords";
import {
  insertRegistration,
  newRegistration,
  registrationByHash,
  registrationById,
  someRegistrations,
  type Registration,
} from "@/lib/users/registrations";
import { hasSecondFactor, newUser, type User } from "@/lib/users/user";
import { admit, type Admission, type Entry } from "./finish";
import { verifyAddress } from "./verify-address";

function registrationRefusal(step: Step): Refusal | undefined {
  // An import can bring a second factor with an unverified address. The mailbox alone must not open that account.
  const taken = step.user?.verifiedAt || hasSecondFactor(step.user, step.settings);
  return entryRefusal(step) ?? (taken ? "already_registered" : undefined);
}

/** Sets a password aside until its address is verified. A taken address gets the same, so that it reads the same. */
export async function recordRegistration(step: Step, password: string, name: string | null): Promise<string> {
  const [passwordHash = ""] = await step.once("pending-hashes", () => pendingHashes(step.email, password));
  const registration = newRegistration(step.email, name, passwordHash, step.now);
  step.write(insertRegistration(registration));
  return registration.id;
}

export function register(
  caller: Caller,
  input: { email: string; password: string; name?: string; destination?: string },
): Promise<Result<Asked & { registrationId?: string }>> {
  const decide: Decision<Asked & { registrationId?: string }> = async (step) => {
    if (!step.settings.passwordEnabled) return refuseMethod(step, "code_requested", "verify-email");
    const acceptable = await checkNewPassword(input.password, step.email, step.settings);
    if (!acceptable.ok) return acceptable;
    // Before the hash, which is the costly part.
    const allowed = step.lane === "stranger" ? await chargeRequest(step, { purpose: "verify-email" }) : ok();
    if (!allowed.ok) return allowed;

    const refusal = registrationRefusal(step);
    // Only the account's own browser is in another lane. It has no limit on requests, and nothing to hide from it.
    const registrationId =
      step.lane === "stranger"
        ? await recordRegistration(step, input.password, input.name || null)
        : undefined;
    if (!refusal && !step.user) {
      step.user = newUser(step.email, caller.locale, step.now);
      step.audit({ type: "user_created", purpose: "verify-email" });
    }
    const { destination } = input;
    const asked = await sendChallenge(step, {
      purpose: "verify-email",
      refusal,
      registrationId,
      destination,
    });
    return mapResult(asked, (value) => ({ ...value, registrationId }));
  };
  return inNetworksTurn(caller.ip, () => transact(caller, input.email, decide));
}

export function resendVerification(
  caller: Caller,
  input: { email: string; destination?: string },
): Promise<Result<Asked>> {
  return transact(caller, input.email, (step) => {
    if (!step.settings.passwordEnabled) return refuseMethod(step, "code_requested", "verify-email");
    const refusal = registrationRefusal(step) ?? (step.user ? undefined : "unknown_address");
    return sendChallenge(step, { purpose: "verify-email", refusal, destination: input.destination });
  });
}

export interface Verification extends Secret {
  email: string;
  password?: string;
  /** Known only to the browser that registered. */
  registrationId?: string;
  /** A JSON call, which has no page on which to be asked for the password. */
  bare?: boolean;
}

type Claim = Pick<Registration, "name"> & { passwordHash: string | null };

/** Which pending password is the verifier's own. Holding the mailbox does not say: anyone can register an address. */
async function claimPassword(
  step: Step,
  proof: Proof<"verify-email">,
  input: Verification,
): Promise<Result<Claim>> {
  const { email, now } = step;
  const { password, registrationId } = input;
  const own = registrationId && (await registrationById(email, registrationId, now));
  if (own) return ok(own);

  const [first, second] = await someRegistrations(email, now);
  if (!password) {
    const sole = input.bare && first && !second && first.id === proof.challenge.registrationId;
    return sole ? ok(first) : askFor(step, "password", "passwordAgain");
  }
  if (first) {
    const hashes = await step.once("pending-hashes", () => pendingHashes(email, password));
    const match = await registrationByHash(email, hashes, now);
    return match ? ok(match) : askFor(step, "password", "passwordNotRegistered");
  }
  // Every registration has lapsed, so the password given now is the one.
  const acceptable = await checkNewPassword(password, email, step.settings);
  if (!acceptable.ok) step.undo();
  return acceptable.ok
    ? ok({ name: null, passwordHash: await step.once("hash", () => hashPassword(password)) })
    : acceptable;
}

async function verify(step: Step, input: Verification): Promise<Result<User>> {
  if (!step.settings.passwordEnabled) return refuseMethod(step, "code_failed", "verify-email");
  const proof = await prove(step, "verify-email", input);
  if (!proof.ok) return proof;
  const refusal = registrationRefusal(step);
  if (refusal) return refuseProven(step, "verify-email", refusal);
  const claim = await claimPassword(step, proof.value, input);
  if (!claim.ok) return claim;

  const user = verifyAddress(step, proof.value);
  step.user = { ...user, name: claim.value.name ?? user.name, passwordHash: claim.value.passwordHash };
  return ok(step.user);
}

export function verifyRegistration(caller: Caller, input: Verification): Promise<Result<unknown>> {
  return transact(caller, input.email, (step) => verify(step, input));
}

export function verifyAndSignIn(caller: Caller, input: Verification & Entry): Promise<Result<Admission>> {
  return transact(caller, input.email, async (step) =>
    mapResult(await verify(step, input), (user) => admit(step, user, "registration", input)),
  );
}
