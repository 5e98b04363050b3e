// The JSON API as data. The routes parse by it and are typed by it, and the OpenAPI document is made from it.
import type { z } from "zod";
import type { ErrorCode } from "@/lib/contracts/result";
import { settingsPatchSchema } from "@/lib/contracts/settings";
import { webhookInput } from "@/lib/contracts/webhooks";
import { accountSchema } from "./account";
import * as forAdmin from "./admin";
import * as input from "./inputs";
import * as manage from "./management";
import type { Scope } from "./management";
import * as output from "./outputs";

export interface Endpoint<Input extends z.ZodType = z.ZodType, Output extends z.ZodType = z.ZodType> {
  method: "GET" | "POST" | "PATCH" | "DELETE";
  path: string;
  summary: string;
  /** The body, or the query of a GET. */
  input: Input;
  output: Output;
  /** What the call must carry. An operator's token is one from the environment. */
  auth?: "session" | "admin" | "pending" | "operator";
  /** What an API key needs for it. Without one, an admin route takes only an admin's session. */
  scope?: Scope;
  status?: 201;
  /** Where the answer is not JSON. */
  contentType?: string;
  mayRedirect?: true;
  /** For a download: the page that links to it. A browser that is refused is led back there. */
  page?: string;
  /** The failures of its own. `failuresOf` adds those that follow from the rest. */
  fails?: ErrorCode[];
}

type Extras = Pick<Endpoint, "auth" | "scope" | "status" | "contentType" | "mayRedirect" | "page" | "fails">;

function endpoint<Input extends z.ZodType, Output extends z.ZodType>(
  route: `${Endpoint["method"]} /${string}`,
  summary: string,
  [input, output]: [Input, Output],
  extras: Extras = {},
): Endpoint<Input, Output> {
  const [method, path] = route.split(" ") as [Endpoint["method"], string];
  return { method, path, summary, input, output, ...extras };
}

const { noInput, requestCodeInput } = input;
const { codeSent, signedIn, success } = output;
const session = { auth: "session" } as const;
const pending = { auth: "pending" } as const;
const admin = { auth: "admin" } as const;
const scoped = (scope: Scope, ...fails: ErrorCode[]): Extras => ({ ...admin, scope, fails });

const MAILS: ErrorCode[] = ["rate_limited", "bot_check_required", "method_disabled"];
const REDEEMS: ErrorCode[] = ["invalid_code", "code_expired", "code_replaced", "attempts_exceeded", "rate_limited", "method_disabled", "forbidden"]; // prettier-ignore
const mails = { fails: MAILS };
const reports: Extras = { fails: ["unauthenticated", "forbidden", "not_found"] };
const redeems = { fails: REDEEMS };
const confirmed = (who: Extras, ...more: ErrorCode[]): Extras => ({
  ...who,
  fails: ["step_up_required", ...more],
});

/** Every failure that an endpoint may answer with. */
export function failuresOf({ method, auth, fails = [] }: Endpoint): ErrorCode[] {
  const codes: (ErrorCode | false)[] = [
    "invalid_input",
    method !== "GET" && "payload_too_large",
    auth !== undefined && "unauthenticated",
    (auth === "admin" || (auth === "session" && method !== "GET")) && "forbidden",
    auth === "operator" && "not_found",
    "unavailable",
    ...fails,
  ];
  return [...new Set(codes.filter((code) => code !== false))];
}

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
    [input.resetInput, success], redeems),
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

  listUsers: endpoint("GET /api/admin/users", "Users, newest first", [manage.usersInput, manage.users], scoped("users:read")),
  createUser: endpoint("POST /api/admin/users", "Make a user, and send them no mail",
    [manage.createUserInput, manage.oneUser], { ...scoped("users:write", "conflict", "step_up_required"), status: 201 }),
  findUser: endpoint("GET /api/admin/users/{id}", "One user", [input.idInput, manage.oneUser], scoped("users:read", "not_found")),
  updateUser: endpoint("PATCH /api/admin/users/{id}", "Change, disable or enable a user",
    [manage.updateUserInput, manage.oneUser], scoped("users:write", "not_found", "step_up_required")),
  deleteUser: endpoint("DELETE /api/admin/users/{id}", "Delete a user", [input.idInput, success], scoped("users:write", "not_found")),
  endSessions: endpoint("DELETE /api/admin/users/{id}/sessions", "Sign a user out everywhere",
    [input.idInput, success], scoped("users:write", "not_found")),
  listInvitations: endpoint("GET /api/admin/invitations", "Invitations, newest first",
    [manage.invitationsInput, manage.invitations], scoped("invitations:read")),
  listWebhooks: endpoint("GET /api/admin/webhooks", "Webhook endpoints", [manage.webhooksInput, manage.webhooks], scoped("webhooks:read")),
  activity: endpoint("GET /api/admin/activity", "The activity log, newest first",
    [manage.activityInput, manage.activity], scoped("activity:read")),

  invite: endpoint("POST /api/admin/invitations", "Invite an address, or resend its invitation",
    [input.invitationInput, output.invited], confirmed({ ...scoped("invitations:write"), status: 201 }, "rate_limited")),
  revokeInvitation: endpoint("DELETE /api/admin/invitations", "Revoke an invitation",
    [input.emailInput, success], scoped("invitations:write", "not_found")),

  settings: endpoint("GET /api/admin/settings", "The settings in force", [noInput, forAdmin.settings], scoped("settings:read")),
  updateSettings: endpoint("PATCH /api/admin/settings", "Change settings", [settingsPatchSchema, forAdmin.settings],
    confirmed(scoped("settings:write"))),
  addWebhook: endpoint("POST /api/admin/webhooks", "Add a webhook endpoint",
    [webhookInput, forAdmin.webhookAdded], confirmed({ ...scoped("webhooks:write"), status: 201 })),
  removeWebhook: endpoint("DELETE /api/admin/webhooks", "Remove a webhook endpoint", [input.idInput, success],
    scoped("webhooks:write", "not_found")),
  stats: endpoint("GET /api/admin/stats", "Figures for a period", [forAdmin.statsInput, forAdmin.stats], scoped("activity:read")),
  activityCsv: endpoint("GET /api/admin/activity.csv", "The activity log",
    [forAdmin.activityExportInput, output.text], { ...scoped("activity:read"), page: "/admin/activity", contentType: "text/csv" }),
  usersCsv: endpoint("GET /api/admin/users.csv", "Every user, with password hashes (step-up: export-users)",
    [noInput, output.text], confirmed({ ...admin, page: "/admin/users/export", contentType: "text/csv" })),
  importProgress: endpoint("GET /api/admin/import-progress", "How far your upload of users has come, for Postern's own page",
    [noInput, forAdmin.importProgress], admin),
  mailPreview: endpoint("GET /api/admin/mail-preview", "A mail with a made-up code",
    [forAdmin.previewInput, output.text], { ...admin, contentType: "text/html" }),

  health: endpoint("GET /api/health", "Whether the database answers", [noInput, output.health]),
  metrics: endpoint("GET /api/metrics", "Prometheus metrics",
    [noInput, output.text], { auth: "operator", contentType: "text/plain" }),
  cron: endpoint("GET /api/cron", "Drain the outbox and prune", [noInput, output.cron], { auth: "operator" }),
  resendEvents: endpoint("POST /api/mail/resend", "Take Resend's signed events", [noInput, success], reports),
  postmarkEvents: endpoint("POST /api/mail/postmark", "Take Postmark's events", [noInput, success], reports),
  openApi: endpoint("GET /api/openapi.json", "This document", [noInput, output.anyObject]),
};
