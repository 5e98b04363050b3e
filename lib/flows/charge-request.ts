import type { Lane } from "@/lib/challenges/state";
import type { Reason } from "@/lib/contracts/events";
import type { Purpose } from "@/lib/contracts/purposes";
import { fail, ok, type Failure, type Result } from "@/lib/contracts/result";
import { spendSolution } from "@/lib/limits/bot-check";
import { charge } from "@/lib/limits/counters";
import { requestLimits, type Limit } from "@/lib/limits/limits";
import { refusedByRedis } from "@/lib/limits/redis-gate";
import { env } from "@/lib/platform/env";
import { getSettings } from "@/lib/settings/settings";
import type { Caller } from "./caller";
import type { Step } from "./step";
import { COUNTED } from "./transact";

/** The limits that `transact` can charge as it loads: those of a sure stranger, with no check to come before them. */
export async function prepayable({ ip, sessionId, knownUserIds }: Caller): Promise<Limit[]> {
  const settings = await getSettings();
  const plain = !sessionId && knownUserIds.length === 0 && settings.botCheck === "off" && !env().redis;
  return plain ? requestLimits(ip, true, settings) : [];
}

async function refusal(
  step: Step,
  stranger: boolean,
  confirmed: boolean,
): Promise<[Reason, Failure] | undefined> {
  const { caller, settings, now } = step;
  const checked = stranger && !confirmed && settings.botCheck !== "off";
  const solved = checked && (await spendSolution(caller.botSolution, now));
  if (checked && !solved && settings.botCheck === "always") return ["bot_check", fail("bot_check_required")];

  const limits = requestLimits(caller.ip, stranger, settings).filter(
    ({ name }) => !solved || name !== "global_limit",
  );
  const exceeded = (await refusedByRedis(limits)) ?? (await step.once(COUNTED, () => charge(limits, now)));
  if (!exceeded) return undefined;
  const solvable = checked && exceeded.name === "global_limit";
  return [
    exceeded.name,
    fail(solvable ? "bot_check_required" : "rate_limited", { retryAfter: exceeded.retryAfter }),
  ];
}

/** The bot check and the per-IP and global limits, charged once however often the step is retried. */
export async function chargeRequest(
  step: Step,
  { purpose, lane = step.lane, confirmed = false }: { purpose: Purpose; lane?: Lane; confirmed?: boolean },
): Promise<Result<void>> {
  const refused = await step.once("request-limits", () => refusal(step, lane === "stranger", confirmed));
  if (!refused) return ok();
  step.audit({ type: "code_requested", purpose, failure: refused[0] });
  return refused[1];
}
