"use server";

import { appCodeInput } from "@/lib/contracts/api/inputs";
import { pagePath } from "@/lib/contracts/paths";
import { mapResult } from "@/lib/contracts/result";
import { completeEnrolment, removeAuthenticator, startEnrolment } from "@/lib/flows/factors/authenticator";
import { showBackupCodes } from "@/lib/http/pages/browser-session";
import { formAction, serverAction } from "@/lib/http/pages/server-action";

export const start = serverAction(async (_values, { caller }) =>
  mapResult(await startEnrolment(caller), () => ({ redirect: pagePath("/account/authenticator?step=scan") })),
);

export const confirm = formAction(appCodeInput, async ({ code }, context) => {
  const codes = await completeEnrolment(context.caller, code);
  return codes.ok ? showBackupCodes(context, codes.value) : codes;
});

export const remove = serverAction(async (_values, { caller, t }) =>
  mapResult(await removeAuthenticator(caller), () => ({
    redirect: pagePath("/account"),
    flash: t("authenticator.removed"),
  })),
);
