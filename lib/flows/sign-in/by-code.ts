import type { Result } from "@/lib/contracts/result";
import { allowsPasswordless } from "@/lib/contracts/settings";
import type { Caller } from "@/lib/engine/caller";
import { passwordlessRefusal } from "@/lib/engine/eligibility";
import { prove, type Secret } from "@/lib/engine/prove";
import { refuseMethod } from "@/lib/engine/refuse-method";
import { sendChallenge, type SentChallenge } from "@/lib/engine/send-challenge";
import { transact } from "@/lib/engine/transact";
import type { Entry, SignInOutcome } from "./entry";
import { finishSignIn } from "./finish";

export function startSignIn(
  caller: Caller,
  { email, destination }: { email: string; destination?: string },
): Promise<Result<SentChallenge>> {
  return transact(caller, email, (unit) => {
    if (!allowsPasswordless(unit.settings)) return refuseMethod(unit, "code_requested", "sign-in");
    return sendChallenge(unit, { purpose: "sign-in", refusal: passwordlessRefusal(unit), destination });
  });
}

export function completeSignIn(
  caller: Caller,
  input: { email: string } & Secret,
  entry: Entry,
): Promise<Result<SignInOutcome>> {
  return transact(caller, input.email, (unit) => {
    if (!allowsPasswordless(unit.settings)) return refuseMethod(unit, "code_failed", "sign-in");
    const proof = prove(unit, "sign-in", input);
    if (!proof.ok) return proof;
    return finishSignIn(unit, { methods: ["mailbox"], how: proof.value.by, purpose: "sign-in" }, entry);
  });
}
