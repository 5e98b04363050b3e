import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { codeStatus, type CodeStatus } from "@/lib/engine/code-status";
import { prove } from "@/lib/engine/prove";
import { sendChallenge, type SentChallenge } from "@/lib/engine/send-challenge";
import { currentSession, transactAsUser, type OwnDecision } from "@/lib/engine/session";
import { lookUp, translator, type Translator } from "@/lib/i18n/translator";
import { hasStepUp, recordStepUp } from "@/lib/sessions/step-ups";
import { spendBackupCode } from "./backup-codes";

/** On the pages these are confirmed together, by a fresh sign-in too, and a backup code will do. */
export const SECURING = ["change-password", "change-factors"];

export const confirmedWith = (action: string): string[] => (SECURING.includes(action) ? SECURING : [action]);

const bindingOf = (sessionId: string | null, action: string): string => `${sessionId}:${action}`;

/** Postern's own actions have names in every language. A developer's is shown as it is. */
export function describeAction(t: Translator, action: string, { showName = true } = {}): string {
  return lookUp(t, "stepUp.actions", action) ?? (showName ? action : t("stepUp.unnamed"));
}

export function startStepUp(
  caller: Caller,
  action: string,
  wording?: { showName: boolean },
): Promise<Result<SentChallenge>> {
  return transactAsUser(caller, (unit, _user, sessionId) => {
    const mail = { detail: describeAction(translator(caller.locale), action, wording) };
    return sendChallenge(unit, { purpose: "step-up", binding: bindingOf(sessionId, action), mail });
  });
}

export function completeStepUp(
  caller: Caller,
  { action, code, backupCode }: { action: string; code?: string; backupCode?: string },
  actions = [action],
): Promise<Result<void>> {
  return transactAsUser(caller, (unit, user, sessionId) => {
    const proof = backupCode
      ? spendBackupCode(unit, user, backupCode, { purpose: "step-up", lane: "holder" })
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
