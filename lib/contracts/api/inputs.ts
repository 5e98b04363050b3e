import * as z from "zod";
import * as field from "@/lib/contracts/parsers/fields";
import { oneOf } from "@/lib/contracts/parsers/one-of";
import { roles } from "@/lib/contracts/user";
import { locales } from "@/lib/i18n/locales";

const { email, code, password, optional } = field;

const locale = optional(field.locale);
const secret = { code: optional(code), token: optional(field.token) };
const saved = { backupCode: optional(field.backupCode), totp: optional(field.totp) };
const removePasskeys = optional(field.flag).describe(
  "A thief may have added a passkey or an outside identity. Those of the last 30 days are removed if this is left out, all of them if it is true, and none if it is false.",
);
export const profile = optional(z.record(z.string(), z.unknown())).describe(
  "The profile fields of postern.config.ts.",
);
const mailRequest = {
  email,
  locale,
  altcha: optional(z.string().max(2000)).describe("A solved bot check, where one is asked for."),
};

/** For every call that signs in. Given a challenge, it answers with an authorization code instead. */
const entry = {
  profile,
  challenge: optional(field.pkceChallenge),
  code_challenge_method: optional(z.literal("S256")),
};

/** Checks that one of two fields is there, and if neither is, names the one that was sent empty. */
function either(first: string, second: string, third = second) {
  return (input: Record<string, unknown>, context: z.RefinementCtx): void => {
    if (input[first] || input[second] || input[third]) return;
    if (second in input && !(first in input)) field.reject(context, { key: "required" }, second);
    else field.reject(context, { key: "codeRequired" }, first);
  };
}

export const noInput = z.object({});

export const requestCodeInput = z.object(mailRequest);

export const verifyCodeInput = z.object({ email, code, ...entry });

export const authenticateInput = z
  .object({
    email,
    ...secret,
    ...entry,
    callback_url: optional(z.string().max(2000)),
    state: optional(field.line(500)),
  })
  .superRefine(either("code", "token"));

export const tokenInput = z.object({ code: field.token, verifier: field.pkceVerifier });

export const registerInput = z.object({ ...mailRequest, password, name: optional(field.name), profile });

export const verifyOtpInput = z.object({ email, otp: code, password: optional(password), profile });

export const verifyEmailInput = z
  .object({
    email,
    code: secret.code,
    verification_token: secret.token,
    password: optional(password),
    ...entry,
  })
  .superRefine(either("code", "verification_token"));

export const loginInput = z.object({ email, password, locale, ...entry });

export const secondFactorInput = z
  .object({
    code: secret.code,
    ...saved,
    rememberDevice: optional(field.flag),
    ...entry,
  })
  .superRefine(either("code", "backupCode", "totp"));

export const resetInput = z
  .object({ email, ...secret, password, ...saved, removePasskeys, profile })
  .superRefine(either("code", "token"));

export const acceptInvitationInput = z
  .object({ email, ...secret, password: optional(password), ...entry })
  .superRefine(either("code", "token"));

export const linkInput = z.object({
  email,
  token: field.token,
  password: optional(password),
  ...saved,
  removePasskeys,
  profile,
});

export const profileStepInput = z.object({ email: optional(email), profile });

export const stepUpInput = z.object({ action: field.action });

export const stepUpBackupInput = stepUpInput.extend({ backupCode: field.backupCode });

export const stepUpCodeInput = z
  .object({ action: field.action, code: secret.code, ...saved })
  .superRefine(either("code", "totp", "backupCode"));
export const appCodeInput = z.object({ code: field.totp, rememberDevice: optional(field.flag) });
export const providerInput = z.object({ provider: field.line(100) });

export const profileInput = z.object({
  profile,
  name: field.name.nullable().optional(),
  locale: optional(oneOf(locales)),
});

export const passwordInput = z.object({ password });

export const emailInput = z.object({ email });

export const emailCodeInput = z.object({ email, code });

export const idInput = z.object({ id: z.guid() });

export const invitationInput = z.object({ email, role: optional(oneOf(roles)), locale });

export const PASSKEY_USES = ["sign-in", "step-up", "register"] as const;
export type PasskeyUse = (typeof PASSKEY_USES)[number];

export const passkeyOptionsInput = z.object({ use: z.enum(PASSKEY_USES) });

/** The browser's answer, as JSON. The WebAuthn library checks its shape. */
export const passkeyInput = z.object({ passkey: z.string().max(20_000) });

export const passkeyStepUpInput = passkeyInput.extend({ action: field.action });

export const passkeyIdInput = z.object({ id: field.line(1400) });

export const passkeyNameInput = passkeyIdInput.extend({ name: field.line(60).min(1) });

export const deliveryInput = z.object({
  email: optional(email).describe(
    "With it, the answer says whether that address's sign-in mail has bounced.",
  ),
});

export const forwardInput = z.object({
  role: optional(oneOf(roles)),
  redirect: optional(z.literal("1")).describe("Sends a browser that is not signed in to the sign-in page."),
});
