import type { Reason } from "@/lib/contracts/events";
import type { Purpose } from "@/lib/contracts/purposes";
import { fail, ok, type Failure, type Result } from "@/lib/contracts/result";
import { solvedPuzzle } from "@/lib/limits/bot-check";
import type { Exceeded } from "@/lib/limits/counters";
import { globalGuessLimit, globalLimit, requestLimit, type LimitName } from "@/lib/limits/limits";
import type { UnitOfWork } from "./unit-of-work";

export interface MailRequest {
  purpose: Purpose;
  /** The caller has just passed a step-up, and so is asked for no bot check. */
  confirmed?: boolean;
}

const asksForPuzzle = (unit: UnitOfWork, { confirmed }: MailRequest): boolean =>
  !confirmed && unit.settings.botCheck !== "off";

function refuse(unit: UnitOfWork, { purpose }: MailRequest, reason: Reason, failure: Failure): Failure {
  unit.audit({ type: "code_requested", purpose, failure: reason });
  return failure;
}

function refuseOver(
  unit: UnitOfWork,
  request: MailRequest,
  { name, retryAfter }: Exceeded<LimitName>,
): Failure {
  const solvable = name === "global_limit" && asksForPuzzle(unit, request);
  return refuse(unit, request, name, fail(solvable ? "bot_check_required" : "rate_limited", { retryAfter }));
}

async function hasSolvedPuzzle(unit: UnitOfWork, request: MailRequest): Promise<boolean> {
  const use = asksForPuzzle(unit, request) && (await solvedPuzzle(unit.caller.botSolution));
  return use ? !(await unit.charges.spend(use)) : false;
}

/** Charges a stranger's request to its network, whether or not a mail follows. */
export async function chargeRequest(unit: UnitOfWork, request: MailRequest): Promise<Result<void>> {
  const { caller, settings, charges } = unit;
  const solved = await hasSolvedPuzzle(unit, request);
  if (!solved && asksForPuzzle(unit, request) && settings.botCheck === "always")
    return refuse(unit, request, "bot_check", fail("bot_check_required"));

  const own = requestLimit(caller.ip, settings);
  // A request that the global limit turns away costs its network nothing.
  const exceeded =
    charges.check(own) ??
    (solved ? undefined : charges.check(globalLimit(settings))) ??
    (await charges.spend(own));
  return exceeded ? refuseOver(unit, request, exceeded) : ok();
}

/** Charges a stranger's mail, or its decoy, to the global limit. A solved puzzle gets past that. */
export async function chargeMail(unit: UnitOfWork, request: MailRequest): Promise<Result<void>> {
  const exceeded =
    !(await hasSolvedPuzzle(unit, request)) && (await unit.charges.spend(globalLimit(unit.settings)));
  if (!exceeded) return ok();
  unit.undo();
  return refuseOver(unit, request, exceeded);
}

/** In a flood strangers' codes may be refused, so each of their mails needs a link, whatever the settings say (G4). */
export function isFlooded({ charges, settings }: UnitOfWork): boolean {
  return Boolean(charges.peek(globalLimit(settings)) ?? charges.peek(globalGuessLimit(settings)));
}
