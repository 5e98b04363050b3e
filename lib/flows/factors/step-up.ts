import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { codeStatus, type CodeStatus } from "@/lib/engine/code-status";
import { prove } from "@/lib/engine/prove";
import { sendChallenge, type SentChallenge } from "@/lib/engine/send-challenge";
import { currentSession, transactAsUser, type OwnDecision } from "@/lib/engine/session";
import { lookUp, translator } from "@/lib/i18n/translator";
import { commit } from "@/lib/platform/writes";
import { hasStepUp, recordStepUp } from "@/lib/sessions/step-ups";
import { spendSavedFactor, type SavedFactor } from "./saved-factors";

/** On the pages these are confirmed together, by a fresh sign-in too, and a backup code will do. */
export const SECURING = ["change-password", "change-factors"];

export const confirmedWith = (action: string): string[] => (SECURING.includes(action) ? SECURING : [action]);

const bindingOf = (sessionId: string | null, action: string): string => `${sessionId}:${action}`;

/** No action has a question mark in its name, so this mark confirms none. */
const askedMark = (action: string): string => `${action}?`;

/** Your own code has sent this session to confirm an action, so its name is no stranger's. */
export async function noteAsked({ sessionId }: Caller, action: string): Promise<void> {
  if (sessionId && !lookUp(translator("en"), "stepUp.actions", action))
    await commit([recordStepUp(sessionId, askedMark(action), new Date())]);
}

/** For the pages, where the action comes from a URL that anyone could have written. */
export async function describeAction({ sessionId, locale }: Caller, action: string): Promise<string> {
  const t = translator(locale);
  const message = lookUp(t, "stepUp.actions", action);
  return (
    message ?? ((await hasStepUp(sessionId, askedMark(action), new Date())) ? action : t("stepUp.unnamed"))
  );
}

export function startStepUp(
  caller: Caller,
  action: string,
  described?: string,
): Promise<Result<SentChallenge>> {
  const detail = described ?? lookUp(translator(caller.locale), "stepUp.actions", action) ?? action;
  return transactAsUser(caller, (unit, _user, sessionId) =>
    sendChallenge(unit, { purpose: "step-up", binding: bindingOf(sessionId, action), mail: { detail } }),
  );
}

export function completeStepUp(
  caller: Caller,
  { action, code, ...saved }: { action: string; code?: string } & SavedFactor,
  actions = [action],
): Promise<Result<void>> {
  return transactAsUser(caller, async (unit, user, sessionId) => {
    const proof =
      saved.totp || saved.backupCode
        ? await spendSavedFactor(unit, user, saved, { purpose: "step-up", lane: "holder" })
        : prove(unit, "step-up", { code }, { binding: bindingOf(sessionId, action) });
    if (!proof.ok) return proof;
    unit.write(...actions.map((confirmed) => recordStepUp(sessionId, confirmed, unit.now)));
    return ok();
  });
}

export function stepUpStatus(caller: Caller, email: string, action: string): Promise<CodeStatus> {
  return codeStatus(caller, email, "step-up", bindingOf(caller.sessionId, action));
}

/** Whether this session has confirmed this action in the last five minutes. */
export async function checkStepUp(caller: Caller, action: string): Promise<Result<void>> {
  const [session, confirmed] = await Promise.all([
    currentSession(caller),
    hasStepUp(caller.sessionId, action, new Date()),
  ]);
  if (!session.ok) return session;
  return confirmed ? ok() : fail("step_up_required", { action });
}

/** A unit of work on the caller's own account that a step-up guards. */
export async function transactConfirmed<T>(
  caller: Caller,
  action: string,
  decide: OwnDecision<T>,
): Promise<Result<T>> {
  const confirmed = await checkStepUp(caller, action);
  return confirmed.ok ? transactAsUser(caller, decide) : confirmed;
}
