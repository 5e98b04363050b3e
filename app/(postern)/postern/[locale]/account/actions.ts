"use server";

import { emailCodeInput, emailInput, idInput, passwordInput, profileInput } from "@/lib/contracts/api/inputs";
import { pathWith } from "@/lib/contracts/parsers/destination";
import { pagePath } from "@/lib/contracts/paths";
import { mapResult, ok, type Result } from "@/lib/contracts/result";
import { DAY } from "@/lib/contracts/time";
import { completeEmailChange, startEmailChange } from "@/lib/flows/account/change-email";
import { deleteAccount } from "@/lib/flows/account/delete";
import { updateProfile } from "@/lib/flows/account/details";
import * as security from "@/lib/flows/account/security";
import { clearSessionCookie, cookieOptions } from "@/lib/http/cookies";
import { LOCALE_COOKIE } from "@/lib/http/language";
import { showBackupCodes } from "@/lib/http/pages/browser-session";
import { codeStepAction, resent } from "@/lib/http/pages/code-step-action";
import { formAction, serverAction, parsed, type FormOutcome } from "@/lib/http/pages/server-action";
import type { Messages } from "@/lib/i18n/messages";
import type { Translator } from "@/lib/i18n/translator";

function backToAccount(
  t: Translator,
  result: Result<unknown>,
  done: keyof Messages["account"]["done"],
): Result<FormOutcome> {
  return mapResult(result, () => ({ redirect: pagePath("/account"), flash: t(`account.done.${done}`) }));
}

export const saveProfile = formAction(profileInput, async (input, { caller, cookies, t }) => {
  const saved = await updateProfile(caller, input);
  if (saved.ok && input.locale) cookies.set(LOCALE_COOKIE, input.locale, cookieOptions(365 * DAY));
  return backToAccount(t, saved, "profile");
});

export const savePassword = formAction(passwordInput, async ({ password }, { caller, t }) =>
  backToAccount(t, await security.setPassword(caller, password), "password"),
);

export const askForNewAddress = formAction(emailInput, async ({ email }, { caller }) =>
  mapResult(await startEmailChange(caller, email), () => ({
    redirect: pathWith(pagePath("/account/email"), { step: "verify", email }),
  })),
);

export const confirmNewAddress = codeStepAction({
  verify: parsed(emailCodeInput, async (input, { caller, t }) =>
    backToAccount(t, await completeEmailChange(caller, input), "email"),
  ),
  resend: parsed(emailInput, async ({ email }, context) =>
    resent(context, await startEmailChange(context.caller, email)),
  ),
});

export const turnOnSecondFactor = serverAction(async (_values, context) => {
  const codes = await security.enableSecondFactor(context.caller);
  return codes.ok ? showBackupCodes(context, codes.value) : codes;
});

export const turnOffSecondFactor = serverAction(async (_values, { caller, t }) =>
  backToAccount(t, await security.disableSecondFactor(caller), "secondFactorOff"),
);

export const revoke = formAction(idInput, async ({ id }, { caller, t }) =>
  backToAccount(t, await security.revokeOne(caller, id), "revoked"),
);

export const disconnectApp = formAction(idInput, async ({ id }, { caller, t }) =>
  backToAccount(t, await security.disconnectApp(caller, id), "appDisconnected"),
);

export const signOutElsewhere = serverAction(async (_values, { caller, t }) =>
  backToAccount(t, await security.signOutElsewhere(caller), "signedOutElsewhere"),
);

export const deleteForGood = serverAction(async (_values, { caller, cookies, t }) => {
  const deleted = await deleteAccount(caller);
  if (!deleted.ok) return deleted;
  clearSessionCookie(cookies);
  return ok({ redirect: "/sign-in", flash: t("account.deleted") });
});
