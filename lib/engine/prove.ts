import { redeemCode, redeemLink } from "@/lib/challenges/redeem";
import { keepSpentLink } from "@/lib/challenges/spent-links";
import { currentChallenge, type Challenge, type Lane } from "@/lib/challenges/state";
import type { Reason } from "@/lib/contracts/events";
import type { Purpose } from "@/lib/contracts/purposes";
import { fail, invalid, ok, type Failure, type Result } from "@/lib/contracts/result";
import type { ProblemKey } from "@/lib/i18n/messages";
import type { Exceeded } from "@/lib/limits/counters";
import { globalGuessLimit, guessLimit, requestLimit, type LimitName } from "@/lib/limits/limits";
import { forgetBounce } from "@/lib/mail/suppressions";
import type { UnitOfWork } from "./unit-of-work";

declare const redeemed: unique symbol;

/** Only `prove` makes one, so an effect that asks for a proof cannot run without the right kind of code. */
export interface Proof<P extends Purpose> {
  readonly [redeemed]: P;
  challenge: Challenge;
  by: "code" | "link";
}

/** What redeems a challenge: its code, or its link's token. */
export interface Secret {
  code?: string;
  token?: string;
}

function refuseGuess(unit: UnitOfWork, purpose: Purpose, { name, retryAfter }: Exceeded<LimitName>): Failure {
  unit.audit({ type: "code_failed", purpose, failure: name });
  return fail("rate_limited", {
    retryAfter,
    ...(name === "global_guess_limit" && { detail: { key: "codesPaused" } }),
  });
}

/** Redeems a code or link. A right one is spent, and a wrong one charged, when the unit of work commits. */
export function prove<P extends Purpose>(
  unit: UnitOfWork,
  purpose: P,
  { code = "", token }: Secret,
  { binding = "", lane = unit.lane }: { binding?: string; lane?: Lane } = {},
): Result<Proof<P>> {
  const slot = { purpose, lane, binding };
  const guesses = lane === "stranger" ? guessLimit(unit.caller.ip, unit.settings) : undefined;
  // Only a code that a stranger asked for, decoy or not (G5), can be had in bulk. Guesses at nothing cannot fill this.
  const allGuesses = guesses && currentChallenge(unit.address, slot) && globalGuessLimit(unit.settings);
  // Over either limit, no code is compared. A link cannot be guessed, so a right one still works (G4).
  const blocked =
    guesses && !token && (unit.charges.check(guesses) ?? (allGuesses && unit.charges.check(allGuesses)));
  if (blocked) return refuseGuess(unit, purpose, blocked);

  const verdict = token
    ? redeemLink(unit.address, slot, token, unit.settings, unit.now)
    : redeemCode(unit.address, slot, code, unit.settings, unit.now);

  if ("failure" in verdict) {
    const exceeded = guesses && verdict.reason && unit.charges.count(guesses);
    if (exceeded) return refuseGuess(unit, purpose, exceeded);
    // The address changes only when a code was compared.
    if (allGuesses && verdict.state !== unit.address) unit.charges.count(allGuesses);
    unit.address = verdict.state;
    if (verdict.reason) unit.audit({ type: "code_failed", purpose, failure: verdict.reason });
    return verdict.failure;
  }
  unit.address = verdict.state;
  // An office's sign-ins succeed, and so never add up to its limit. A sprayer's requests stay counted.
  if (verdict.spent.lane === "stranger") unit.charges.refund(requestLimit(unit.caller.ip, unit.settings));
  unit.write(...keepSpentLink(verdict.spent, unit.now));
  if (unit.suppression) unit.write(forgetBounce(unit.email));
  const by = token ? "link" : "code";
  unit.audit({
    type: "code_verified",
    purpose,
    how: by,
    durationMs: unit.now.getTime() - verdict.spent.sentAt.getTime(),
  });
  return ok({ challenge: verdict.spent, by } as Proof<P>);
}

/** The proof was right, but the account or the rules do not let it count. A code stays unspent. */
export function refuseProven(
  unit: UnitOfWork,
  purpose: Purpose | undefined,
  reason: Reason,
  problem: ProblemKey = "noLongerAllowed",
): Failure {
  unit.undo();
  unit.audit({ type: purpose ? "code_failed" : "sign_in_failed", purpose, failure: reason });
  return fail("forbidden", { detail: { key: problem } });
}

/** The code was right, but something else must come with it. It stays good for the next try. */
export function askFor(unit: UnitOfWork, field: string, problem: ProblemKey): Failure {
  unit.undo();
  return invalid(field, problem);
}
