import { refresh } from "next/cache";
import { redirect, unstable_rethrow } from "next/navigation";
import type { z } from "zod";

import type { FormAction, FormState } from "@/lib/contracts/form";
import { parseInput } from "@/lib/contracts/parse";
import { fail, type Failure, type Result } from "@/lib/contracts/result";
import { env } from "@/lib/platform/env";
import { log } from "@/lib/platform/log";
import { describeFailure } from "./describe-failure";
import { detourFor } from "./detour";
import { provenanceOf } from "./origin";
import { pageVisit, type PageVisit } from "./page-visit";

export type FormValues = Record<string, string>;

/** Where to go next, or what to say while staying. */
export type FormOutcome = { redirect: string } | FormState;

export type FormHandler<Input> = (input: Input, visit: PageVisit) => Promise<Result<FormOutcome>>;

const NEVER_ECHOED = ["password", "backupCode", "token", "passkey", "altcha"];

function valuesOf(form: FormData): FormValues {
  const entries = [...form].filter((entry): entry is [string, string] => typeof entry[1] === "string");
  return Object.fromEntries(entries.filter(([name]) => !name.startsWith("$ACTION")));
}

function stateAfter(visit: PageVisit, failure: Failure, values: FormValues): FormState {
  // A code is put back only when it was not judged wrong, and some other field is what needs mending.
  const keepCode = failure.fields && !failure.fields.code;
  const kept = Object.entries(values).map(([name, value]) => {
    const echoed = name === "code" ? keepCode : !NEVER_ECHOED.includes(name);
    return [name, echoed ? value : ""];
  });
  const botCheck = failure.code === "bot_check_required" ? visit.t("common.checkingBrowser") : undefined;
  return { ...describeFailure(visit.t, failure), botCheck, values: Object.fromEntries(kept) };
}

/** Parses a form's values for a handler. */
export function parsed<Schema extends z.ZodType>(
  schema: Schema,
  handle: FormHandler<z.output<Schema>>,
): FormHandler<FormValues> {
  return async (values, visit) => {
    const input = parseInput(schema, values);
    return input.ok ? handle(input.value, visit) : input;
  };
}

/** Turns a handler into a server action that works with and without JavaScript. */
export function formDoor(
  handle: (values: FormValues, visit: PageVisit, form: FormData) => Promise<Result<FormOutcome>>,
): FormAction {
  return async (_previous, form) => {
    const visit = await pageVisit();
    const values = form instanceof FormData ? valuesOf(form) : {};
    let result: Result<FormOutcome>;
    try {
      // Next.js skips its own origin check when the header is missing.
      const own = (await provenanceOf(visit.headers)) === "own";
      const caller = { ...visit.caller, botSolution: values.altcha };
      result = own
        ? await handle(values, { ...visit, caller }, form)
        : fail("forbidden", { detail: { key: "otherHost", values: { host: new URL(env().origin).host } } });
    } catch (err) {
      unstable_rethrow(err);
      log().error({ err }, "An action failed");
      return stateAfter(visit, fail("unavailable"), values);
    }

    if (result.ok && "redirect" in result.value) redirect(result.value.redirect);
    const detour = !result.ok && detourFor(result, visit.path);
    if (detour) redirect(detour);
    refresh();
    return result.ok ? (result.value as FormState) : stateAfter(visit, result, values);
  };
}

export function formAction<Schema extends z.ZodType>(
  schema: Schema,
  handle: FormHandler<z.output<Schema>>,
): FormAction {
  return formDoor(parsed(schema, handle));
}
