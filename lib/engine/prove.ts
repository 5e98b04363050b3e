import { redeemCode, redeemLink } from "@/lib/challenges/redeem";
import type { Challenge, Lane } from "@/lib/challenges/state";
import type { Reason } from "@/lib/contracts/events";
import type { Purpose } from "@/lib/contracts/purposes";
import { fail, invalid, ok, type Failure, type Result } from "@/lib/contracts/result";
import type { ProblemKey } from "@/lib/i18n/messages";
import type { Exceeded } from "@/lib/limits/counters";
import { guessLimit, requestLimit, type LimitName } from "@/lib/limits/limits";
import type { Step } from "./unit-of-work";

declare const redeemed: unique symbol;

/** Only `prove` makes one, so an effect that asks for a proof cannot run without the right kind of code. */
export interface Proof<P extends Purpose> {
  readonly [redeemed]: P;
  challenge: Challenge;
  by: "code" | "link";
}

/** The two keys to a challenge. A door gives one of them. */
export interface Secret {
  code?: string;
  token?: string;
}

function refuseGuess(step: Step, purpose: Purpose, { name, retryAfter }: Exceeded<LimitName>): Failure {
  step.audit({ type: "code_failed", purpose, failure: name });
  return fail("rate_limited", { retryAfter });
}

/** Redeems a code or link. A right one is spent, and a wrong one charged, when the step commits. */
export async function prove<P extends Purpose>(
  step: Step,
  purpose: P,
  { code = "", token }: Secret,
  { binding = "", lane = step.lane }: { binding?: string; lane?: Lane } = {},
): Promise<Result<Proof<P>>> {
  const slot = { purpose, lane, binding };
  const guesses = lane === "stranger" ? guessLimit(step.caller.ip, step.settings) : undefined;
  // A network that is over its limit has no code compared. A link cannot be guessed, so a right one still works (G4).
  const blocked = guesses && !token && (await step.charges.check(guesses));
  if (blocked) return refuseGuess(step, purpose, blocked);

  const verdict = token
    ? redeemLink(step.address, slot, token, step.settings, step.now)
    : redeemCode(step.address, slot, code, step.settings, step.now);

  if ("failure" in verdict) {
    const exceeded = guesses && verdict.reason && (await step.charges.spend(guesses));
    if (exceeded) return refuseGuess(step, purpose, exceeded);
    step.address = verdict.state;
    if (verdict.reason) step.audit({ type: "code_failed", purpose, failure: verdict.reason });
    return verdict.failure;
  }
  step.address = verdict.state;
  // An office's sign-ins succeed, and so never add up to its limit. A sprayer's requests stay counted.
  if (verdict.spent.lane === "stranger") step.charges.refund(requestLimit(step.caller.ip, step.settings));
  const by = token ? "link" : "code";
  step.audit({
    type: "code_verified",
    purpose,
    how: by,
    durationMs: step.now.getTime() - verdict.spent.sentAt.getTime(),
  });
  return ok({ challenge: verdict.spent, by } as Proof<P>);
}

/** The code was right, but the account or the rules have changed since it was sent. */
export function refuseProven(
  step: Step,
  purpose: Purpose,
  reason: Reason,
  problem: ProblemKey = "noLongerAllowed",
): Failure {
  step.undo();
  step.audit({ type: "code_failed", purpose, failure: reason });
  return fail("forbidden", { detail: { key: problem } });
}

/** The code was right, but something else must come with it. It stays good for the next try. */
export function askFor(step: Step, field: string, problem: ProblemKey): Failure {
  step.undo();
  return invalid(field, problem);
}
