// The routes for people who sign in.
import type { ErrorCode } from "@/lib/contracts/result";
import { accountSchema } from "./account";
import { confirmed, endpoint } from "./endpoint";
import * as input from "./inputs";
import * as output from "./outputs";

const { noInput, requestCodeInput } = input;
const { codeSent, signedIn, success } = output;
const session = { auth: "session" } as const;
const pending = { auth: "pending" } as const;

const MAILS: ErrorCode[] = ["rate_limited", "bot_check_required", "method_disabled"];
const REDEEMS: ErrorCode[] = ["invalid_code", "code_expired", "code_replaced", "attempts_exceeded", "rate_limited", "method_disabled", "forbidden"]; // prettier-ignore
const mails = { fails: MAILS };
const redeems = { fails: REDEEMS };

// prettier-ignore
export const endpoints = {
  requestCode: endpoint("POST /auth/otp/request", "Mail a sign-in code", [requestCodeInput, codeSent], mails),
  resendCode: endpoint("POST /auth/otp/resend", "Mail a sign-in code again", [requestCodeInput, codeSent], mails),
  verifyCode: endpoint("POST /auth/otp/verify", "Sign in with a code", [input.verifyCodeInput, signedIn], redeems),
  delivery: endpoint("GET /auth/delivery", "Whether mail is going out", [input.deliveryInput, output.delivery]),
  session: endpoint("GET /auth/session", "Who is signed in", [noInput, output.session], session),
  forward: endpoint("GET /auth/forward", "For a reverse proxy: who the cookie or Bearer token is, in X-Auth-Request headers",
    [input.forwardInput, success], { fails: ["unauthenticated", "forbidden"], mayRedirect: true }),
  signOut: endpoint("POST /auth/sign-out", "End this session", [noInput, success], session),

  authenticate: endpoint("POST /auth/magic-link/authenticate", "Trade a code or link for an authorization code",
    [input.authenticateInput, signedIn], { ...redeems, mayRedirect: true }),
  token: endpoint("POST /auth/token", "Trade an authorization code for a session", [input.tokenInput, signedIn], { fails: ["invalid_grant"] }),

  botCheck: endpoint("GET /auth/bot-check", "A proof-of-work puzzle, in ALTCHA's format", [noInput, output.puzzle]),
  passkeyOptions: endpoint("POST /auth/passkeys/options", "WebAuthn options, for Postern's own pages",
    [input.passkeyOptionsInput, output.anyObject], confirmed({}, "unauthenticated", "forbidden")),

  register: endpoint("POST /auth/register", "Register with a password",
    [input.registerInput, output.registered], { ...mails, status: 201 }),
  verifyOtp: endpoint("POST /auth/verify-otp", "Verify a registration", [input.verifyOtpInput, output.verified], redeems),
  verifyEmail: endpoint("POST /auth/verify", "Verify a registration by code or link, with or without PKCE",
    [input.verifyEmailInput, output.verifiedOrGranted], redeems),
  resendOtp: endpoint("POST /auth/resend-otp", "Mail a verification code again",
    [requestCodeInput, output.verificationSent], mails),
  login: endpoint("POST /auth/login", "Sign in with a password", [input.loginInput, signedIn],
    { fails: ["invalid_credentials", "email_not_verified", "rate_limited", "method_disabled"] }),
  secondFactor: endpoint("POST /auth_codes", "Give the second factor", [input.secondFactorInput, signedIn],
    { ...pending, fails: [...REDEEMS, "email_not_verified"] }),
  resendSecondFactor: endpoint("GET /auth_codes", "Mail a new second-factor code", [noInput, codeSent],
    { ...pending, fails: ["rate_limited"] }),
  forgotPassword: endpoint("POST /auth/password/forgot", "Mail a reset code", [requestCodeInput, codeSent], mails),
  resetPassword: endpoint("POST /auth/password/reset", "Set a new password and end every session",
    [input.resetInput, output.passwordReset], redeems),
  acceptInvitation: endpoint("POST /auth/invitations/accept", "Accept an invitation",
    [input.acceptInvitationInput, signedIn], redeems),

  requestStepUp: endpoint("POST /auth/step-up/request", "Mail a code to confirm an action",
    [input.stepUpInput, codeSent], { ...session, fails: ["rate_limited"] }),
  verifyStepUp: endpoint("POST /auth/step-up/verify", "Confirm an action", [input.stepUpCodeInput, success],
    { ...session, ...redeems }),
  checkStepUp: endpoint("GET /auth/step-up", "Whether an action is confirmed", [input.stepUpInput, success],
    confirmed(session)),

  account: endpoint("GET /auth/account", "The account, its devices and recent activity",
    [noInput, accountSchema], session),
  exportAccount: endpoint("GET /auth/account/export", "The same as a file, with all its activity",
    [noInput, accountSchema], { ...session, page: "/account", fails: ["rate_limited"] }),
  updateProfile: endpoint("PATCH /auth/account", "Change name or language", [input.profileInput, success], session),
  deleteAccount: endpoint("DELETE /auth/account", "Delete the account (step-up: delete-account)",
    [noInput, success], confirmed(session)),
  setPassword: endpoint("POST /auth/account/password", "Set the password (step-up: change-password)",
    [input.passwordInput, success], confirmed(session, "method_disabled")),
  changeEmail: endpoint("POST /auth/account/email", "Mail a code to a new address (step-up: change-email)",
    [input.emailInput, codeSent], confirmed(session, ...MAILS)),
  verifyNewEmail: endpoint("POST /auth/account/email/verify", "Move the account to the new address",
    [input.emailCodeInput, success], { ...session, ...redeems }),
  enableSecondFactor: endpoint("POST /auth/account/second-factor",
    "Turn the second factor on, or renew its backup codes (step-up: change-factors)",
    [noInput, output.backupCodes], confirmed(session, "method_disabled")),
  disableSecondFactor: endpoint("DELETE /auth/account/second-factor",
    "Turn the second factor off (step-up: change-factors)", [noInput, success], confirmed(session)),
  startAuthenticator: endpoint("POST /auth/account/authenticator", "Get a secret for an authenticator app (step-up: change-factors)",
    [noInput, output.enrolment], confirmed(session, "method_disabled")),
  verifyAuthenticator: endpoint("POST /auth/account/authenticator/verify", "Turn the app on with its first value",
    [input.appCodeInput.pick({ code: true }), output.backupCodes], { ...session, fails: ["invalid_code", "code_expired", "method_disabled"] }),
  removeAuthenticator: endpoint("DELETE /auth/account/authenticator", "Remove the authenticator app (step-up: change-factors)",
    [noInput, success], confirmed(session, "not_found")),
  revoke: endpoint("POST /auth/account/revoke", "End a session or trusted device", [input.idInput, success], session),
  signOutOthers: endpoint("POST /auth/account/sign-out-others", "Sign out everywhere else",
    [noInput, success], session),
};
