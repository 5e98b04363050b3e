import { DEFAULT_DESTINATION, pathWith, safeDestination, type Query } from "@/lib/contracts/destination";
import { asEmail } from "@/lib/contracts/email";
import { ok, type Result } from "@/lib/contracts/result";
import { DAY } from "@/lib/contracts/time";
import type { Admission } from "@/lib/flows/admit";
import type { Asked } from "@/lib/flows/send-challenge";
import { env } from "@/lib/platform/env";
import { sessionToken } from "@/lib/sessions/sessions";
import { issueCookie } from "./authjs";
import { rememberBrowser, signedCookie } from "./cookies";
import type { FormOutcome } from "./form-door";
import type { Visit } from "./visit";

/** Where a sign-in ends. It rides along in each page's URL and each form, so that tabs do not share it. */
export type Journey = { callbackUrl?: string };

export function journeyFrom(query: Query): Journey {
  return { callbackUrl: safeDestination(query.callbackUrl ?? query.returnUrl, env().origin) };
}

export function destinationOf(journey: Journey): string {
  return journey.callbackUrl ?? DEFAULT_DESTINATION;
}

/** Marks the browser that asked for a mail. There the mail's link needs one button, and finds its journey. */
export const askedCookie = signedCookie<{ email: string; journey: Journey; registrationId?: string }>(
  "asked",
  DAY,
);

/** The address and journey of a wizard's page: from its URL, or on a bare `?step=verify` from this browser. */
export async function wizardState(visit: Visit, query: Query): Promise<{ email?: string; journey: Journey }> {
  const asked = query.step === "verify" && !query.email ? await askedCookie.read(visit.cookies) : undefined;
  return asked ?? { email: asEmail(query.email), journey: journeyFrom(query) };
}

/** Ends a wizard's first step. If the mail was held back, an earlier one is there to use, so it goes on all the same. */
export async function toCodeStep(
  visit: Visit,
  page: string,
  asked: Result<Asked>,
  state: { email: string; journey: Journey; registrationId?: string },
): Promise<Result<FormOutcome>> {
  if (!asked.ok) return asked;
  await askedCookie.write(visit.cookies, state);
  return ok({ redirect: pathWith(page, { step: "verify", email: state.email, ...state.journey }) });
}

/** Ends every way in by the pages: sets the cookies, and says where to go. */
export async function arrive(
  visit: Visit,
  admitted: Result<Admission>,
  journey: Journey,
): Promise<Result<FormOutcome>> {
  if (!admitted.ok) return admitted;
  const { user, session } = admitted.value;
  const token = await sessionToken.sign({ sub: user.id, sid: session.id }, session.expiresAt);
  await issueCookie("credentials", { token, redirect: false, redirectTo: "/" });
  await rememberBrowser(visit.cookies, user);
  askedCookie.clear(visit.cookies);
  return ok({ redirect: destinationOf(journey) });
}
