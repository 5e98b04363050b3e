import type { z } from "zod";
import { requireAdminCaller } from "@/lib/admin/authorise";
import type { FormAction, FormState } from "@/lib/contracts/form";
import type { Query } from "@/lib/contracts/parsers/destination";
import { parseInput } from "@/lib/contracts/parsers/parse";
import { mapResult, type Result } from "@/lib/contracts/result";
import { describeFailure } from "@/lib/http/describe-failure";
import type { RequestContext } from "@/lib/http/request-context";
import type { Outcome } from "@/lib/outbox/queue";
import { orUnavailable, pageContext, queryOf, type PageProps } from "./context";
import { valueOrRedirect } from "./guards";
import { serverAction, parsed, type FormFailure, type FormHandler, type FormOutcome } from "./server-action";

/** lib/admin decides who may. Asking it first only keeps others from learning about the input. */
export function adminServerAction(handle: Parameters<typeof serverAction>[0]): FormAction {
  return serverAction(async (values, context, form) => {
    const admin = await requireAdminCaller(context.caller);
    if (!admin.ok) return admin;
    const result = await handle(values, context, form);
    if (result.ok) return result;
    const failure: FormFailure = { ...result, echoAll: true };
    return failure;
  });
}

export function adminAction<Schema extends z.ZodType>(
  schema: Schema,
  handle: FormHandler<z.output<Schema>>,
): FormAction {
  return adminServerAction(parsed(schema, handle));
}

/** An attempt at delivery, in the other server's own words. */
export function tellOutcome({ t }: RequestContext, attempt: Result<Outcome>): Result<FormOutcome> {
  return mapResult(attempt, ({ status, reply = "" }) =>
    status === "sent"
      ? { notice: t("deliveries.accepted", { reply }) }
      : { error: t("deliveries.notAccepted", { reply }) },
  );
}

/** Runs an admin page's query with the filter in its URL. A bad filter gives no rows, and says what is wrong. */
export async function filtered<Schema extends z.ZodObject, T>(
  props: PageProps,
  schema: Schema,
  read: (filter: z.output<Schema>) => Promise<Result<T>>,
): Promise<{ query: Query; state: FormState; found?: T }> {
  const [{ t, caller }, given] = await Promise.all([pageContext(), queryOf(props)]);
  const query = Object.fromEntries(Object.keys(schema.shape).map((name) => [name, given[name] ?? ""]));
  const filter = parseInput(schema, query);
  const result = filter.ok ? await orUnavailable(read(filter.value)) : filter;
  if (result.ok || result.code !== "invalid_input")
    return { query, state: { values: query }, found: await valueOrRedirect(result) };
  await valueOrRedirect(requireAdminCaller(caller));
  return { query, state: { values: query, ...describeFailure(t, result) } };
}
