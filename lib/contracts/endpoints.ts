// The JSON API as data. The routes parse by it, and are typed by it.
import { z } from "zod";
import * as input from "./inputs";
import { DELIVERY_CHANNELS } from "./mail";
import { publicUserSchema } from "./user";

export interface Endpoint {
  method: "GET" | "POST" | "PATCH" | "DELETE";
  path: string;
  summary: string;
  /** What the call must carry. */
  auth?: "session" | "admin" | "pending";
  /** The body, or the query of a GET. */
  input: z.ZodType;
  output: z.ZodType;
  status?: 201;
}

const success = z.object({ success: z.literal(true) });
const signedIn = success.extend({ token: z.string(), user: publicUserSchema });
const codeSent = z.object({
  message: z.string(),
  expiresIn: z.int(),
  resendIn: z.int(),
  codeLength: z.int(),
  dev_code: z.string().optional().describe("Only under `npm run dev` with no SMTP."),
});

export type CodeSentBody = z.output<typeof codeSent>;

export const endpoints = {
  requestCode: {
    method: "POST",
    path: "/auth/otp/request",
    summary: "Mail a sign-in code",
    input: input.requestCodeInput,
    output: codeSent,
  },
  resendCode: {
    method: "POST",
    path: "/auth/otp/resend",
    summary: "Mail a sign-in code again",
    input: input.requestCodeInput,
    output: codeSent,
  },
  verifyCode: {
    method: "POST",
    path: "/auth/otp/verify",
    summary: "Sign in with a code",
    input: input.verifyCodeInput,
    output: signedIn,
  },
  delivery: {
    method: "GET",
    path: "/auth/delivery",
    summary: "Whether mail is going out",
    input: input.noInput,
    output: z.object({ channel: z.enum(DELIVERY_CHANNELS) }),
  },
  session: {
    method: "GET",
    path: "/auth/session",
    summary: "Who is signed in",
    auth: "session",
    input: input.noInput,
    output: z.object({ user: publicUserSchema, expires: z.iso.datetime() }),
  },
  signOut: {
    method: "POST",
    path: "/auth/sign-out",
    summary: "End this session",
    auth: "session",
    input: input.noInput,
    output: success,
  },
} as const satisfies Record<string, Endpoint>;
