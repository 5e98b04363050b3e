// The way from a wizard's first step to its second.
import { redirect } from "next/navigation";
import { pathWith, type Query } from "@/lib/contracts/parsers/destination";
import { asEmail } from "@/lib/contracts/parsers/email";
import type { Purpose } from "@/lib/contracts/purposes";
import { ok, type Result } from "@/lib/contracts/result";
import type { Settings } from "@/lib/contracts/settings";
import { DAY, HOUR } from "@/lib/contracts/time";
import type { Asked } from "@/lib/engine/send-challenge";
import { signedCookie } from "@/lib/http/cookies";
import { MOVED } from "@/lib/http/proxy/other-hosts";
import type { Visit } from "@/lib/http/request-context";
import { resent } from "./code-step-action";
import {
  displaySettings,
  orUnavailable,
  pageVisit,
  queryOf,
  type PageProps,
  type PageVisit,
} from "./context";
import { readJourney, type Journey } from "./return-to";
import type { FormOutcome } from "./server-action";

/** The page on which each of these codes is asked for and typed. */
const PAGES = {
  "sign-in": "/sign-in",
  "verify-email": "/register",
  "reset-password": "/forgot-password",
} satisfies Partial<Record<Purpose, string>>;

interface Asking {
  purpose: keyof typeof PAGES;
  email: string;
  journey: Journey;
  registrationId?: string;
}

/** Marks the browser that asked for a mail. There the mail's link needs one button, and finds its journey. */
export const askedCookie = signedCookie<Asking>("asked", DAY);

/** Holds the pending token between a password and its second factor. */
export const pendingCookie = signedCookie<{ token: string }>("pending", 2 * HOUR);

/** What this browser remembers, if it was this address that it asked for. Nobody asks for an invitation. */
export function askedHere(
  { cookies }: Visit,
  { email, purpose }: { email: string; purpose: Purpose },
): Asking | undefined {
  const asked = askedCookie.read(cookies);
  return asked?.email === email && purpose !== "invite" ? asked : undefined;
}

export interface Wizard extends PageVisit {
  query: Query;
  settings: Settings;
  journey: Journey;
  /** The address, when this is the second step. */
  verifying?: string;
  /** A path that carries the journey along. */
  href(path: string, query?: Query): string;
}

/** A wizard's page takes its state from its URL, or on a bare `?step=verify` from this browser. */
export async function openWizard(props: PageProps, { remembers = true } = {}): Promise<Wizard> {
  const [visit, query, settings] = await Promise.all([pageVisit(), queryOf(props), displaySettings()]);
  const second = query.step === "verify";
  const bare = second && Object.keys(query).every((name) => ["step", "said", MOVED].includes(name));
  const asked = bare && remembers ? askedCookie.read(visit.cookies) : undefined;
  const journey = asked?.journey ?? (await orUnavailable(readJourney(query)));
  if (typeof journey === "string") redirect(pathWith("/bad-request", { problem: journey }));
  const verifying = second ? (asEmail(query.email) ?? askedCookie.read(visit.cookies)?.email) : undefined;
  return {
    ...visit,
    query,
    settings,
    journey,
    verifying,
    href: (path, more) => pathWith(path, { ...more, ...journey }),
  };
}

/** Ends a wizard's first step. If the mail was held back, an earlier one is there to use, so it goes on all the same. */
export function toCodeStep(visit: Visit, asked: Result<unknown>, state: Asking): Result<FormOutcome> {
  if (!asked.ok) return asked;
  askedCookie.write(visit.cookies, state);
  return ok({
    redirect: pathWith(PAGES[state.purpose], { step: "verify", email: state.email, ...state.journey }),
  });
}

/** Ends a resend. The first mail may have been asked for in another browser, but this one was asked for here. */
export function resentHere(visit: PageVisit, asked: Result<Asked>, state: Asking): Result<FormOutcome> {
  if (asked.ok) askedCookie.write(visit.cookies, { ...askedHere(visit, state), ...state });
  return resent(visit, asked);
}
