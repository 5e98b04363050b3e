import type { EventType } from "@/lib/contracts/events";
import type { Purpose } from "@/lib/contracts/purposes";
import { fail, type Failure } from "@/lib/contracts/result";
import type { UnitOfWork } from "./unit-of-work";

/** For a way in that is switched off. It is logged, so that an admin can see why the person got nowhere. */
export function refuseMethod(unit: UnitOfWork, type: EventType, purpose?: Purpose): Failure {
  unit.audit({ type, purpose, failure: "method_disabled" });
  return fail("method_disabled");
}
