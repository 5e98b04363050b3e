"use server";

import { DEFAULT_DESTINATION, pathWith } from "@/lib/contracts/destination";
import { passkeyStepUpInput, stepUpCodeInput, stepUpInput } from "@/lib/contracts/inputs";
import { mapResult } from "@/lib/contracts/result";
import { completeStepUp, startStepUp } from "@/lib/flows/step-up";
import { stepUpWithPasskey } from "@/lib/flows/use-passkey";
import { codeStepAction, resent } from "@/lib/http/code-step-door";
import { formDoor, parsed } from "@/lib/http/form-door";
import { onJourney } from "@/lib/http/journey";

export const askForCode = formDoor(
  onJourney(stepUpInput, async ({ action }, { caller }, journey) =>
    mapResult(await startStepUp(caller, action), () => ({
      redirect: pathWith("/step-up", { step: "verify", action, ...journey }),
    })),
  ),
);

export const enterCode = codeStepAction({
  verify: onJourney(stepUpCodeInput, async (input, { caller }, { callbackUrl = DEFAULT_DESTINATION }) =>
    mapResult(await completeStepUp(caller, input), () => ({ redirect: callbackUrl })),
  ),
  resend: parsed(stepUpInput, async ({ action }, visit) =>
    resent(visit, await startStepUp(visit.caller, action)),
  ),
});

export const enterPasskey = formDoor(
  onJourney(passkeyStepUpInput, async (input, { caller }, { callbackUrl = DEFAULT_DESTINATION }) =>
    mapResult(await stepUpWithPasskey(caller, input), () => ({ redirect: callbackUrl })),
  ),
);
