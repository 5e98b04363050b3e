// The one offer of a passkey. The code that was just entered stands in for the step-up that adding one needs.
import { ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { transactAsUser } from "@/lib/engine/session";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { deleteStepUp, hasStepUp, recordStepUp } from "@/lib/sessions/step-ups";

export const OFFER = "first-passkey";

export function makeOffer(unit: UnitOfWork, sessionId: string): void {
  // With an authenticator app, an emailed code is not enough to add a passkey.
  if (!unit.user || unit.user.passkeyOfferedAt || unit.user.authenticator) return;
  unit.user = { ...unit.user, passkeyOfferedAt: unit.now };
  unit.write(recordStepUp(sessionId, OFFER, unit.now));
}

export function isOffered(caller: Caller): Promise<boolean> {
  return hasStepUp(caller.sessionId, OFFER, new Date());
}

export function declineOffer(caller: Caller): Promise<Result<void>> {
  return transactAsUser(caller, (unit, _user, sessionId) => ok(unit.write(deleteStepUp(sessionId, OFFER))));
}
