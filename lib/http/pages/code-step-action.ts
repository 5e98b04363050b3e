import type { FormAction } from "@/lib/contracts/form";
import { ok, type Result } from "@/lib/contracts/result";
import { mustSend, type Asked } from "@/lib/engine/send-challenge";
import type { PageVisit } from "./context";
import { formDoor, type FormHandler, type FormOutcome, type FormValues } from "./server-action";

/** Outcomes that a repeated post would pay for again. */
const COSTLY = ["resent", "invalid_code", "code_replaced", "code_expired"] as const;
export type Said = (typeof COSTLY)[number];

const isSaid = (text: string | null): text is Said => COSTLY.includes(text as Said);

/** What the last post came to, when it was made without JavaScript. */
export function lastSaid({ path }: PageVisit): Said | undefined {
  const said = new URL(path, "http://page").searchParams.get("said");
  return isSaid(said) ? said : undefined;
}

/** Without JavaScript the answer to a post is the page, and reloading that would post again. So it redirects. */
function redirectToSay(visit: PageVisit, said: string): Result<FormOutcome> | undefined {
  if (visit.headers.has("next-action") || !isSaid(said)) return undefined;
  const url = new URL(visit.path, "http://page");
  url.searchParams.set("said", said);
  return ok({ redirect: url.pathname + url.search });
}

export function resent(visit: PageVisit, asked: Result<Asked>): Result<FormOutcome> {
  const sent = mustSend(asked);
  return sent.ok ? (redirectToSay(visit, "resent") ?? ok({ notice: visit.t("code.resent") })) : sent;
}

/** The action behind a code step, whose one form can both verify and resend. */
export function codeStepAction(handlers: Record<"verify" | "resend", FormHandler<FormValues>>): FormAction {
  return formDoor(async (values, visit) => {
    const result = await handlers[values.intent === "resend" ? "resend" : "verify"](values, visit);
    // A failure with words of its own, or a form with more than the code, would lose them on the way.
    const plain = !result.ok && !result.detail && !("password" in values || "rememberDevice" in values);
    return (plain && redirectToSay(visit, result.code)) || result;
  });
}
