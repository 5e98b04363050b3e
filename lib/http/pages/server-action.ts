import { refresh } from "next/cache";
import { redirect, unstable_rethrow } from "next/navigation";
import type { z } from "zod";
import { DRAWN_FOR, type FormAction, type FormState } from "@/lib/contracts/form";
import { pathWith } from "@/lib/contracts/parsers/destination";
import { parseInput } from "@/lib/contracts/parsers/parse";
import { fail, type Failure, type Result } from "@/lib/contracts/result";
import { describeFailure } from "@/lib/http/describe-failure";
import { provenanceOf } from "@/lib/http/origin";
import { env } from "@/lib/platform/env";
import { log } from "@/lib/platform/log";
import { pageVisit, type PageVisit } from "./context";
import { detourFor } from "./detour";

export type FormValues = Record<string, string>;

/** Where to go next, or what to say while staying. */
export type FormOutcome = { redirect: string } | FormState;

export type FormHandler<Input> = (input: Input, visit: PageVisit) => Promise<Result<FormOutcome>>;

/** Only a caller who is known to be an admin gets a long form back whole. */
export type FormFailure = Failure & { echoAll?: boolean };

const NEVER_ECHOED = ["password", "backupCode", "token", "passkey", "altcha"];

const MAX_ECHO = 3_000;

function valuesOf(form: FormData): FormValues {
  const entries = [...form].filter((entry): entry is [string, string] => typeof entry[1] === "string");
  return Object.fromEntries(entries.filter(([name]) => !name.startsWith("$ACTION")));
}

/** What is put back in a form after a failure. Escaping makes text many times longer, so there is a bound. */
function echoOf(values: FormValues, failure: Failure, maxLength: number): FormValues {
  // A code is put back only when it was not judged wrong, and some other field is what needs mending.
  const keepCode = failure.fields && !failure.fields.code;
  const kept: FormValues = {};
  let room = maxLength;
  for (const [name, value] of Object.entries(values)) {
    const echoed = name === "code" ? keepCode : !NEVER_ECHOED.includes(name);
    room -= name.length;
    if (room < 0) break;
    kept[name] = echoed && value.length <= room ? value : "";
    room -= kept[name].length;
  }
  return kept;
}

function stateAfter(visit: PageVisit, failure: FormFailure, values: FormValues): FormState {
  const botCheck = failure.code === "bot_check_required" ? visit.t("common.checkingBrowser") : undefined;
  return {
    ...describeFailure(visit.t, failure),
    botCheck,
    values: echoOf(values, failure, failure.echoAll ? Infinity : MAX_ECHO),
  };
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
    const { [DRAWN_FOR]: drawnFor, ...values } = form instanceof FormData ? valuesOf(form) : {};
    // Someone has signed in to another account in this browser since the page was drawn.
    if (drawnFor && visit.userId && drawnFor !== visit.userId)
      redirect(pathWith("/outdated", { reason: "account", callbackUrl: visit.path }));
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
