import { currentChallenge, isInSlot, withoutChallenges } from "@/lib/challenges/state";
import type { Proved } from "@/lib/contracts/proofs";
import { fail, invalid, mapResult, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { loadWithMail, statusIn, type CodeStatus } from "@/lib/engine/code-status";
import { prove } from "@/lib/engine/prove";
import { sendChallenge, type SentChallenge } from "@/lib/engine/send-challenge";
import { transact } from "@/lib/engine/transact";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import type { Entry, SignInOutcome } from "@/lib/flows/sign-in/entry";
import { finishSignIn } from "@/lib/flows/sign-in/finish";
import {
  pendingFor,
  pendingToken,
  slotOf,
  type Pending,
  type PendingClaims,
} from "@/lib/flows/sign-in/pending";
import { deletePendingLogin } from "@/lib/sessions/pending-logins";
import { hasAuthenticator } from "@/lib/users/user";
import { spendSavedFactor, type SavedFactor } from "./saved-factors";

type Factor = SavedFactor & { code?: string };

async function transactPending<T>(
  caller: Caller,
  token: string | undefined,
  decide: (unit: UnitOfWork, login: Pending & PendingClaims) => Result<T> | Promise<Result<T>>,
): Promise<Result<T>> {
  const claims = pendingToken.read(token);
  if (!claims) return fail("unauthenticated");
  return transact(caller, claims.email, async (unit) => {
    const pending = await pendingFor(unit, claims);
    return pending?.awaits === "second-factor"
      ? decide(unit, { ...claims, ...pending })
      : fail("unauthenticated");
  });
}

export function resendSecondFactor(
  caller: Caller,
  token: string | undefined,
): Promise<Result<SentChallenge>> {
  return transactPending(caller, token, (unit, { binding, lastResendAt }) => {
    if (hasAuthenticator(unit.user, unit.settings)) return invalid("totp", "totpNeeded");
    return unit.now.getTime() < lastResendAt ? sendChallenge(unit, slotOf(binding)) : fail("unauthenticated");
  });
}

async function proveFactor(unit: UnitOfWork, binding: string, factor: Factor): Promise<Result<Proved>> {
  const { user, settings } = unit;
  const slot = slotOf(binding);
  if (user && (factor.totp || factor.backupCode)) {
    const method = factor.totp ? "authenticator" : "backup-code";
    return mapResult(await spendSavedFactor(unit, user, factor, slot), () => {
      unit.address = withoutChallenges(unit.address, (challenge) => isInSlot(challenge, slot));
      return { methods: [method], how: method };
    });
  }

  if (hasAuthenticator(user, settings)) return invalid("totp", "totpNeeded");
  // No mail could go for this login, so there is nothing to guess at.
  if (!currentChallenge(unit.address, slot)) return fail("code_expired");
  const proof = prove(unit, "second-factor", { code: factor.code }, slot);
  return mapResult(proof, () => ({ methods: ["mailbox"], how: "second-factor", purpose: "second-factor" }));
}

export function completeSecondFactor(
  caller: Caller,
  token: string | undefined,
  factor: Factor,
  entry: Entry,
): Promise<Result<SignInOutcome>> {
  return transactPending(caller, token, async (unit, login) => {
    const second = await proveFactor(unit, login.binding, factor);
    if (!second.ok) return second;
    if (login.pid) unit.write(deletePendingLogin(login.pid));
    const proved = {
      ...login.proved,
      ...second.value,
      ...(login.proved.identity && { how: login.proved.how }),
      methods: [...login.proved.methods, ...second.value.methods],
    };
    return finishSignIn(unit, proved, {
      ...entry,
      pkceChallenge: entry.pkceChallenge ?? login.pkceChallenge ?? undefined,
    });
  });
}

/** What the code step shows, while the login is still pending. */
export async function secondFactorStatus(
  caller: Caller,
  token: string | undefined,
): Promise<{ email: string; status: CodeStatus; byApp: boolean } | undefined> {
  const claims = pendingToken.read(token);
  if (!claims) return undefined;
  const snapshot = await loadWithMail(caller, claims.email);
  if ((await pendingFor(snapshot, claims))?.awaits !== "second-factor") return undefined;
  const byApp = hasAuthenticator(snapshot.user, snapshot.settings);
  return { email: claims.email, byApp, status: statusIn(snapshot, slotOf(claims.binding)) };
}
