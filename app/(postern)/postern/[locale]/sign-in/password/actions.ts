"use server";

import { loginInput, noInput, secondFactorInput } from "@/lib/contracts/api/inputs";
import { pathWith } from "@/lib/contracts/parsers/destination";
import { ok, type Result } from "@/lib/contracts/result";
import { codeStatus } from "@/lib/engine/code-status";
import { completeSecondFactor, resendSecondFactor } from "@/lib/flows/factors/second-factor";
import { logIn } from "@/lib/flows/sign-in/by-password";
import { resendVerification } from "@/lib/flows/sign-in/register";
import { arrive } from "@/lib/http/pages/browser-session";
import { codeStepAction, resent } from "@/lib/http/pages/code-step-action";
import { destinationOf, onJourney, type Journey } from "@/lib/http/pages/return-to";
import { formDoor, type FormOutcome } from "@/lib/http/pages/server-action";
import { pendingCookie, toCodeStep } from "@/lib/http/pages/wizard";
import type { Visit } from "@/lib/http/request-context";

export const enterPassword = formDoor(
  onJourney(loginInput, async (input, visit, journey) => {
    const result = await logIn(visit.caller, input);
    if (!result.ok) return result;
    const login = result.value;
    if (login.next === "enter") return arrive(visit, ok(login.admission), journey);
    if (login.next === "second-factor") {
      const { token, asked } = login.pending;
      pendingCookie.write(visit.cookies, { token });
      const step = asked.status.sendsUsedUp && !asked.status.expiresIn ? "backup" : "verify";
      return ok({ redirect: pathWith("/sign-in/password", { step, ...journey }) });
    }

    // A code that still works is not replaced.
    const [{ email }, { registrationId }] = [input, login];
    const { expiresIn } = await codeStatus(visit.caller, email, "verify-email");
    const asked = expiresIn
      ? ok()
      : await resendVerification(visit.caller, { email, destination: destinationOf(journey) });
    return toCodeStep(visit, asked, { purpose: "verify-email", email, journey, registrationId });
  }),
);

/** A login that is no longer pending starts over at its password. */
function orStartOver(visit: Visit, result: Result<FormOutcome>, journey: Journey): Result<FormOutcome> {
  if (result.ok || result.code !== "unauthenticated") return result;
  pendingCookie.clear(visit.cookies);
  return ok({ redirect: pathWith("/sign-in/password", { step: "verify", ...journey }) });
}

export const enterSecondFactor = codeStepAction({
  verify: onJourney(secondFactorInput, async (input, visit, journey) => {
    const pending = pendingCookie.read(visit.cookies);
    const admitted = await completeSecondFactor(visit.caller, pending?.token, input);
    return orStartOver(visit, await arrive(visit, admitted, journey), journey);
  }),
  resend: onJourney(noInput, async (_input, visit, journey) => {
    const pending = pendingCookie.read(visit.cookies);
    return orStartOver(visit, resent(visit, await resendSecondFactor(visit.caller, pending?.token)), journey);
  }),
});
