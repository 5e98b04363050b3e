import type { ProofMethod } from "@/lib/contracts/proofs";
import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { codeStatus, type CodeStatus } from "@/lib/engine/code-status";
import { prove } from "@/lib/engine/prove";
import { sendChallenge, type SentChallenge } from "@/lib/engine/send-challenge";
import { currentSession, transactAsUser, type OwnDecision } from "@/lib/engine/session";
import { lookUp, translator } from "@/lib/i18n/translator";
import { commit } from "@/lib/platform/writes";
import { hasStepUp, recordStepUp } from "@/lib/sessions/step-ups";
import { markIdentitiesProved } from "@/lib/users/identities";
import { spendSavedFactor, type SavedFactor } from "./saved-factors";

/** On the pages these are confirmed together, by a fresh sign-in too, and a backup code will do. */
export const SECURING = ["change-password", "change-factors"];

/**
 * Guards whatever would take an account's authenticator app away or get round it. An emailed code never confirms it:
 * the app is there for the day when someone else has the mailbox.
 */
export const CHANGE_AUTHENTICATOR = "change-authenticator";

export const isSecuring = (action: string): boolean => [...SECURING, CHANGE_AUTHENTICATOR].includes(action);

export const confirmedWith = (action: string): string[] => (isSecuring(action) ? SECURING : [action]);

/** What an authenticator app, a passkey or a backup code confirms, where an emailed code would confirm these. */
export function withoutMail(actions: string[]): string[] {
  const factors = ["change-factors", CHANGE_AUTHENTICATOR];
  return actions.some((action) => factors.includes(action))
    ? [...new Set([...actions, ...factors])]
    : actions;
}

/** The actions that a sign-in on the pages confirms by itself. A password or a provider confirms none. */
export function confirmedBySignIn(methods: ProofMethod[]): string[] {
  if (methods.some((method) => ["authenticator", "passkey", "backup-code"].includes(method)))
    return withoutMail(SECURING);
  return methods.includes("mailbox") ? SECURING : [];
}

/** The action that guards an account's second factor and its passkeys. */
export const factorsAction = (hasApp: boolean): string => (hasApp ? CHANGE_AUTHENTICATOR : "change-factors");

const NOT_BY_MAIL = fail("forbidden", { detail: { key: "notByMail" } });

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
    action === CHANGE_AUTHENTICATOR
      ? NOT_BY_MAIL
      : sendChallenge(unit, { purpose: "step-up", binding: bindingOf(sessionId, action), mail: { detail } }),
  );
}

export function completeStepUp(
  caller: Caller,
  { action, code, ...saved }: { action: string; code?: string } & SavedFactor,
  actions = [action],
): Promise<Result<void>> {
  return transactAsUser(caller, async (unit, user, sessionId) => {
    const byMail = !saved.totp && !saved.backupCode;
    if (byMail && action === CHANGE_AUTHENTICATOR) return NOT_BY_MAIL;
    if (saved.backupCode && !isSecuring(action)) return fail("forbidden");
    const proof = byMail
      ? prove(unit, "step-up", { code }, { binding: bindingOf(sessionId, action) })
      : await spendSavedFactor(unit, user, saved, { purpose: "step-up", lane: "holder" });
    if (!proof.ok) return proof;
    if (byMail && !user.verifiedAt) {
      unit.user = { ...user, verifiedAt: unit.now };
      unit.write(markIdentitiesProved(user.id));
      unit.audit({ type: "email_verified", purpose: "step-up" });
    }
    unit.write(
      ...(byMail ? actions : withoutMail(actions)).map((confirmed) =>
        recordStepUp(sessionId, confirmed, unit.now),
      ),
    );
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

/** The same, for a change to the second factor, or for something that would stand in for it. */
export function transactOnFactors<T>(caller: Caller, decide: OwnDecision<T>): Promise<Result<T>> {
  return transactAsUser(caller, async (unit, user, ...session) => {
    const action = factorsAction(user.authenticator !== null);
    return (await hasStepUp(caller.sessionId, action, unit.now))
      ? decide(unit, user, ...session)
      : fail("step_up_required", { action });
  });
}
