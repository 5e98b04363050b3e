"use server";

import { passkeyStepUpInput, stepUpCodeInput, stepUpInput } from "@/lib/contracts/api/inputs";
import { DEFAULT_DESTINATION, pathWith } from "@/lib/contracts/parsers/destination";
import { mapResult } from "@/lib/contracts/result";
import { completeStepUp, startStepUp } from "@/lib/flows/factors/step-up";
import { stepUpWithPasskey } from "@/lib/flows/sign-in/by-passkey";
import { codeStepAction, resent } from "@/lib/http/pages/code-step-action";
import { onJourney } from "@/lib/http/pages/return-to";
import { formDoor, parsed } from "@/lib/http/pages/server-action";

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
