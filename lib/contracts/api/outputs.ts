import * as z from "zod";
import { DELIVERY_CHANNELS } from "@/lib/contracts/mail";
import { oneOf } from "@/lib/contracts/parsers/one-of";
import { ERROR_STATUS, REASONS, type ErrorCode } from "@/lib/contracts/result";
import { METHODS } from "@/lib/contracts/settings";
import { publicUserSchema, roles } from "@/lib/contracts/user";

const devCode = z.string().optional().describe("Only under `npm run dev` with no SMTP.");
const channel = z.enum(DELIVERY_CHANNELS).describe("The health of the transport, never of one recipient.");
const enrolled = z
  .array(z.string())
  .optional()
  .describe(
    "Only when this sign-in enrolled the account in a required second factor. Show them to the person.",
  );

export const failure = z.object({
  error: z.string().describe("A sentence in the caller's language."),
  code: z.enum(Object.keys(ERROR_STATUS) as [ErrorCode]),
  reason: z.enum(Object.values(REASONS)).optional().describe("Where one code has several causes."),
  fields: z.record(z.string(), z.string()).optional(),
  attemptsRemaining: z.int().optional(),
  retryAfter: z.int().optional().describe("Seconds."),
  action: z.string().optional().describe("What `step_up_required` wants confirmed."),
  pendingToken: z.string().optional().describe("From a login that could mail no code, for a backup code."),
});

export const success = z.object({ success: z.literal(true) });

export const signedIn = z.union([
  success.extend({ token: z.string(), user: publicUserSchema, backupCodes: enrolled }),
  z.object({
    code: z.string().describe("Given a PKCE challenge: trade it at /auth/token."),
    backupCodes: enrolled,
  }),
  z.object({
    secondFactorRequired: z.literal(true),
    pendingToken: z.string(),
    methods: z
      .array(z.enum(["code", "totp", "backupCode"]))
      .describe("The fields of /auth_codes, of which one will do."),
    expiresIn: z.int(),
    dev_code: devCode,
  }),
]);

export const codeSent = z.object({
  message: z.string(),
  expiresIn: z.int(),
  resendIn: z.int(),
  codeLength: z.int(),
  method: z.enum(METHODS).describe("What the mail carries."),
  dev_code: devCode,
});

export const verificationSent = codeSent.extend({ otpTtlSeconds: z.int() });

export const registered = z.object({
  emailVerificationRequired: z.literal(true),
  otpTtlSeconds: z.int(),
  otpDeliveryChannel: channel,
  dev_code: devCode,
});

export const verified = success.extend({ emailVerified: z.literal(true) });

export const verifiedOrGranted = z.union([verified, ...signedIn.options]);

export const delivery = z.object({
  channel,
  undeliverable: z.boolean().optional().describe("Only where registration is open to every address."),
});

export const session = z.object({ user: publicUserSchema, expires: z.iso.datetime() });

export const backupCodes = z.object({ backupCodes: z.array(z.string()) });

export const enrolment = z.object({
  secret: z.string().describe("In base 32."),
  uri: z.string().describe("For a QR code."),
});
export const invited = z.object({ email: z.string(), role: oneOf(roles), expires: z.iso.datetime() });

export const anyObject = z.record(z.string(), z.unknown());

export const text = z.string();

export const puzzle = z.object({
  algorithm: z.string(),
  challenge: z.string(),
  maxnumber: z.int().optional(),
  salt: z.string(),
  signature: z.string(),
});

export const health = z.object({ status: z.literal("ok") });

export const cron = z.object({ mail: z.int(), webhooks: z.int(), pruned: z.int() });

export const passwordReset = success.extend({
  waysIn: z
    .array(z.object({ type: z.enum(["passkey", "provider"]), name: z.string() }))
    .optional()
    .describe("The passkeys and providers that can still sign in, if there are any."),
});
