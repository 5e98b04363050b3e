import type { Reason } from "@/lib/contracts/events";
import type { Purpose } from "@/lib/contracts/purposes";
import { fail, ok, type Failure, type Result } from "@/lib/contracts/result";
import { solvedPuzzle } from "@/lib/limits/bot-check";
import type { Exceeded } from "@/lib/limits/counters";
import { globalLimit, requestLimit, type LimitName } from "@/lib/limits/limits";
import type { Step } from "./unit-of-work";

export interface MailRequest {
  purpose: Purpose;
  /** The caller has just passed a step-up, and so is asked for no bot check. */
  confirmed?: boolean;
}

const asksForPuzzle = (step: Step, { confirmed }: MailRequest): boolean =>
  !confirmed && step.settings.botCheck !== "off";

function refuse(step: Step, { purpose }: MailRequest, reason: Reason, failure: Failure): Failure {
  step.audit({ type: "code_requested", purpose, failure: reason });
  return failure;
}

function refuseOver(step: Step, request: MailRequest, { name, retryAfter }: Exceeded<LimitName>): Failure {
  const solvable = name === "global_limit" && asksForPuzzle(step, request);
  return refuse(step, request, name, fail(solvable ? "bot_check_required" : "rate_limited", { retryAfter }));
}

async function hasSolvedPuzzle(step: Step, request: MailRequest): Promise<boolean> {
  const use = asksForPuzzle(step, request) && (await solvedPuzzle(step.caller.botSolution));
  return use ? !(await step.charges.spend(use)) : false;
}

/** Charges a stranger's request to its network, whether or not a mail follows. */
export async function chargeRequest(step: Step, request: MailRequest): Promise<Result<void>> {
  const { caller, settings, charges } = step;
  const solved = await hasSolvedPuzzle(step, request);
  if (!solved && asksForPuzzle(step, request) && settings.botCheck === "always")
    return refuse(step, request, "bot_check", fail("bot_check_required"));

  const own = requestLimit(caller.ip, settings);
  // A request that the global limit turns away costs its network nothing.
  const exceeded =
    (await charges.check(own)) ??
    (solved ? undefined : await charges.check(globalLimit(settings))) ??
    (await charges.spend(own));
  return exceeded ? refuseOver(step, request, exceeded) : ok();
}

/** Charges a stranger's mail, or its decoy, to the global limit. A solved puzzle gets past that. */
export async function chargeMail(step: Step, request: MailRequest): Promise<Result<void>> {
  const exceeded =
    !(await hasSolvedPuzzle(step, request)) && (await step.charges.spend(globalLimit(step.settings)));
  if (!exceeded) return ok();
  step.undo();
  return refuseOver(step, request, exceeded);
}
