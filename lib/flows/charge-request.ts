import type { Purpose } from "@/lib/contracts/purposes";
import { fail, ok, type Result } from "@/lib/contracts/result";
import { charge } from "@/lib/limits/counters";
import { requestLimits } from "@/lib/limits/limits";
import type { Step } from "./step";

/** Charges the per-IP and global limits, once however often the step is retried. */
export async function chargeRequest(step: Step, purpose: Purpose, lane = step.lane): Promise<Result<void>> {
  const limits = requestLimits(step.caller.ip, lane === "stranger", step.settings);
  const exceeded = await step.once("request-limits", () => charge(limits, step.now));
  if (!exceeded) return ok();
  step.audit({ type: "code_requested", purpose, failure: exceeded.name });
  return fail("rate_limited", { retryAfter: exceeded.retryAfter });
}
