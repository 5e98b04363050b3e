import type { EventType } from "@/lib/contracts/events";
import type { Purpose } from "@/lib/contracts/purposes";
import { fail, type Failure } from "@/lib/contracts/result";
import type { Step } from "./unit-of-work";

/** For a way in that is switched off. It is logged, so that an admin can see why the person got nowhere. */
export function refuseMethod(step: Step, type: EventType, purpose?: Purpose): Failure {
  step.audit({ type, purpose, failure: "method_disabled" });
  return fail("method_disabled");
}
