// One parser for each kind of value, shared by every door.
import { z } from "zod";
import { matchLocale } from "@/lib/i18n/locales";
import { parseCode } from "./code";
import { parseEmail } from "./email";
import type { Problem } from "./result";

export function reject(context: z.RefinementCtx, { key, values }: Problem, field?: string): never {
  context.addIssue({ code: "custom", message: key, params: values, path: field ? [field] : [] });
  return z.NEVER;
}

/** Forms send an empty string, and some JSON clients null, for what was left out. */
export function optional<Schema extends z.ZodType>(
  schema: Schema,
): z.ZodOptional<z.ZodType<z.output<Schema> | undefined>> {
  return z
    .preprocess((value) => (value === "" || value === null ? undefined : value), schema.optional())
    .optional();
}

export const email = z.string().transform((text, context) => {
  const parsed = parseEmail(text);
  return "email" in parsed ? parsed.email : reject(context, { key: parsed.problem });
});

/** Digits only. How many there should be depends on the live code, so the engine checks that. */
export const code = z
  .string()
  .max(200)
  .transform(
    (text, context) =>
      parseCode(text) ?? reject(context, { key: text.trim() ? "codeDigits" : "codeRequired" }),
  );

export const token = z.string().trim().min(1).max(200);

/** An unsupported language is no reason to refuse a sign-in: the caller's own is used instead. */
export const locale = z.string().max(40).transform(matchLocale);

/** Text that people write about themselves: one line, with no control or direction-changing characters. */
export const line = (maxLength: number): z.ZodString =>
  z
    .string()
    .trim()
    .normalize("NFC")
    .max(maxLength)
    .refine((text) => !/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/u.test(text), "notOneLine");
