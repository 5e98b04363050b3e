import type { Reason } from "@/lib/contracts/events";
import type { Purpose } from "@/lib/contracts/purposes";
import { fail, ok, type Failure, type Result } from "@/lib/contracts/result";
import { spendSolution } from "@/lib/limits/bot-check";
import { charge } from "@/lib/limits/counters";
import { requestLimits } from "@/lib/limits/limits";
import { refusedByRedis } from "@/lib/limits/redis-gate";
import type { Step } from "./step";

async function refusal(
  { caller, settings, now }: Step,
  stranger: boolean,
): Promise<[Reason, Failure] | undefined> {
  const checked = stranger && settings.botCheck !== "off";
  const solved = checked && (await spendSolution(caller.botSolution, now));
  if (checked && !solved && settings.botCheck === "always") return ["bot_check", fail("bot_check_required")];

  const limits = requestLimits(caller.ip, stranger, settings).filter(
    ({ name }) => !solved || name !== "global_limit",
  );
  const exceeded = (await refusedByRedis(limits)) ?? (await charge(limits, now));
  if (!exceeded) return undefined;
  const solvable = checked && exceeded.name === "global_limit";
  return [
    exceeded.name,
    fail(solvable ? "bot_check_required" : "rate_limited", { retryAfter: exceeded.retryAfter }),
  ];
}

/** The bot check and the per-IP and global limits, charged once however often the step is retried. */
export async function chargeRequest(step: Step, purpose: Purpose, lane = step.lane): Promise<Result<void>> {
  const refused = await step.once("request-limits", () => refusal(step, lane === "stranger"));
  if (!refused) return ok();
  step.audit({ type: "code_requested", purpose, failure: refused[0] });
  return refused[1];
}
