"use server";

import {
  appCodeInput,
  passkeyStepUpInput,
  stepUpBackupInput,
  stepUpCodeInput,
  stepUpInput,
} from "@/lib/contracts/api/inputs";
import { pathWith } from "@/lib/contracts/parsers/destination";
import { pagePath } from "@/lib/contracts/paths";
import { mapResult } from "@/lib/contracts/result";
import { completeStepUp, confirmedWith, describeAction, startStepUp } from "@/lib/flows/factors/step-up";
import { stepUpWithPasskey } from "@/lib/flows/sign-in/by-passkey";
import { codeStepAction, resent } from "@/lib/http/pages/code-step-action";
import { withReturnTo } from "@/lib/http/pages/return-to";
import { serverAction, parsed } from "@/lib/http/pages/server-action";

export const askForCode = serverAction(
  withReturnTo(stepUpInput, async ({ action }, { caller }, returnTo) =>
    mapResult(await startStepUp(caller, action, await describeAction(caller, action)), () => ({
      redirect: pathWith("/step-up", { step: "verify", action, ...returnTo }),
    })),
  ),
);

export const enterCode = codeStepAction({
  verify: withReturnTo(stepUpCodeInput, async (input, { caller }, { callbackUrl = pagePath("/account") }) =>
    mapResult(await completeStepUp(caller, input, confirmedWith(input.action)), () => ({
      redirect: callbackUrl,
    })),
  ),
  resend: parsed(stepUpInput, async ({ action }, context) =>
    resent(context, await startStepUp(context.caller, action, await describeAction(context.caller, action))),
  ),
});

export const enterAppCode = serverAction(
  withReturnTo(
    stepUpInput.extend(appCodeInput.shape),
    async ({ action, code }, { caller }, { callbackUrl = pagePath("/account") }) =>
      mapResult(await completeStepUp(caller, { action, totp: code }, confirmedWith(action)), () => ({
        redirect: callbackUrl,
      })),
  ),
);

export const enterBackupCode = serverAction(
  withReturnTo(stepUpBackupInput, async (input, { caller }, { callbackUrl = pagePath("/account") }) =>
    mapResult(await completeStepUp(caller, input, confirmedWith(input.action)), () => ({
      redirect: callbackUrl,
    })),
  ),
);

export const enterPasskey = serverAction(
  withReturnTo(passkeyStepUpInput, async (input, { caller }, { callbackUrl = pagePath("/account") }) =>
    mapResult(await stepUpWithPasskey(caller, input), () => ({ redirect: callbackUrl })),
  ),
);
