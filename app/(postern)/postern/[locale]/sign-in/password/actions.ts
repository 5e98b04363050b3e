"use server";

import { loginInput, noInput, secondFactorInput } from "@/lib/contracts/api/inputs";
import { pathWith } from "@/lib/contracts/parsers/destination";
import { ok, type Result } from "@/lib/contracts/result";
import { codeStatus } from "@/lib/engine/code-status";
import { completeSecondFactor, resendSecondFactor } from "@/lib/flows/factors/second-factor";
import { logIn } from "@/lib/flows/sign-in/by-password";
import { resendVerification } from "@/lib/flows/sign-in/register";
import { browserEntry, startBrowserSession } from "@/lib/http/pages/browser-session";
import { codeStepAction, resent } from "@/lib/http/pages/code-step-action";
import { destinationOf, withReturnTo, type ReturnTo } from "@/lib/http/pages/return-to";
import { serverAction, type FormOutcome } from "@/lib/http/pages/server-action";
import { pendingCookie, toCodeStep } from "@/lib/http/pages/wizard";
import type { RequestContext } from "@/lib/http/request-context";

export const enterPassword = serverAction(
  withReturnTo(loginInput, async (input, context, returnTo) => {
    const result = await logIn(context.caller, input, browserEntry(returnTo));
    if (!result.ok) return result;
    const login = result.value;
    if (login.next !== "verify-email") return startBrowserSession(context, ok(login), returnTo);

    // A code that still works is not replaced.
    const [{ email }, { registrationId }] = [input, login];
    const { expiresIn } = await codeStatus(context.caller, email, "verify-email");
    const asked = expiresIn
      ? ok()
      : await resendVerification(context.caller, { email, destination: destinationOf(returnTo) });
    return toCodeStep(context, asked, { purpose: "verify-email", email, returnTo, registrationId });
  }),
);

/** A login that is no longer pending starts over at its password. */
function orStartOver(
  context: RequestContext,
  result: Result<FormOutcome>,
  returnTo: ReturnTo,
): Result<FormOutcome> {
  if (result.ok || result.code !== "unauthenticated") return result;
  pendingCookie.clear(context.cookies);
  return ok({ redirect: pathWith("/sign-in/password", { step: "verify", ...returnTo }) });
}

export const enterSecondFactor = codeStepAction({
  verify: withReturnTo(secondFactorInput, async (input, context, returnTo) => {
    const pending = pendingCookie.read(context.cookies);
    const entry = browserEntry(returnTo, { rememberDevice: input.rememberDevice });
    const finished = await completeSecondFactor(context.caller, pending?.token, input, entry);
    return orStartOver(context, startBrowserSession(context, finished, returnTo), returnTo);
  }),
  resend: withReturnTo(noInput, async (_input, context, returnTo) => {
    const pending = pendingCookie.read(context.cookies);
    return orStartOver(
      context,
      resent(context, await resendSecondFactor(context.caller, pending?.token)),
      returnTo,
    );
  }),
});
