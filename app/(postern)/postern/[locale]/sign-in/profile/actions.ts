"use server";

import { profileStepInput } from "@/lib/contracts/api/inputs";
import { pathWith } from "@/lib/contracts/parsers/destination";
import { ok } from "@/lib/contracts/result";
import { completeProfile } from "@/lib/flows/sign-in/profile-step";
import { browserEntry, startBrowserSession } from "@/lib/http/pages/browser-session";
import { withReturnTo } from "@/lib/http/pages/return-to";
import { serverAction } from "@/lib/http/pages/server-action";
import { pendingCookie } from "@/lib/http/pages/wizard";

export const enterProfile = serverAction(
  withReturnTo(profileStepInput, async ({ email, profile = {} }, context, returnTo) => {
    const entry = { ...browserEntry(returnTo), profile };
    const outcome = await completeProfile(
      context.caller,
      pendingCookie.read(context.cookies, email)?.token,
      entry,
    );
    if (!outcome.ok && outcome.code === "unauthenticated")
      return ok({ redirect: pathWith("/sign-in", returnTo) });
    return startBrowserSession(context, outcome, returnTo);
  }),
);
