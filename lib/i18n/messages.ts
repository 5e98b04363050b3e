import { en } from "./en";
import type { Locale } from "./locales";
import { no } from "./no";

export type Messages = typeof en;
export type ProblemKey = keyof Messages["problems"];

/** English sets the shape, so a missing translation fails the type check. */
export const MESSAGES: Record<Locale, Messages> = { en, no };

export function isProblemKey(text: string): text is ProblemKey {
  return Object.hasOwn(en.problems, text);
}
