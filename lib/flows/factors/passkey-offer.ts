// The one offer of a passkey. The code that was just entered stands in for the step-up that adding one needs.
import { ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { transactAsUser } from "@/lib/engine/session";
import type { Step } from "@/lib/engine/unit-of-work";
import type { Admission } from "@/lib/flows/sign-in/finish";
import { deleteStepUp, hasStepUp, recordStepUp } from "@/lib/sessions/step-ups";

export const OFFER = "first-passkey";

export function makeOffer(step: Step, { pass }: Admission): void {
  if (!step.user || step.user.passkeyOfferedAt || !("session" in pass)) return;
  step.user = { ...step.user, passkeyOfferedAt: step.now };
  step.write(recordStepUp(pass.session.id, OFFER, step.now));
}

export function isOffered(caller: Caller): Promise<boolean> {
  return hasStepUp(caller.sessionId, OFFER, new Date());
}

export function declineOffer(caller: Caller): Promise<Result<void>> {
  return transactAsUser(caller, (step, _user, sessionId) => ok(step.write(deleteStepUp(sessionId, OFFER))));
}
