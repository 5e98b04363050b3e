import { currentChallenge, isInSlot, withoutChallenges } from "@/lib/challenges/state";
import type { Proved } from "@/lib/contracts/proofs";
import { fail, mapResult, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { statusIn, type CodeStatus } from "@/lib/engine/code-status";
import { prove } from "@/lib/engine/prove";
import { sendChallenge, type SentChallenge } from "@/lib/engine/send-challenge";
import { loadSnapshot } from "@/lib/engine/snapshot";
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
import type { User } from "@/lib/users/user";
import { spendBackupCode } from "./backup-codes";

interface Factor {
  code?: string;
  backupCode?: string;
}

async function transactPending<T>(
  caller: Caller,
  token: string | undefined,
  decide: (unit: UnitOfWork, user: User, login: Pending & PendingClaims) => Result<T> | Promise<Result<T>>,
): Promise<Result<T>> {
  const claims = pendingToken.read(token);
  if (!claims) return fail("unauthenticated");
  return transact(caller, claims.email, async (unit) => {
    const pending = await pendingFor(unit, claims);
    return unit.user && pending?.awaits === "second-factor"
      ? decide(unit, unit.user, { ...claims, ...pending })
      : fail("unauthenticated");
  });
}

export function resendSecondFactor(
  caller: Caller,
  token: string | undefined,
): Promise<Result<SentChallenge>> {
  return transactPending(caller, token, (unit, _user, { binding, lastResendAt }) =>
    unit.now.getTime() < lastResendAt ? sendChallenge(unit, slotOf(binding)) : fail("unauthenticated"),
  );
}

function proveFactor(
  unit: UnitOfWork,
  user: User,
  binding: string,
  { code, backupCode }: Factor,
): Result<Proved> {
  const slot = slotOf(binding);
  if (!backupCode) {
    // No mail could go for this login, so there is nothing to guess at.
    if (!currentChallenge(unit.address, slot)) return fail("code_expired");
    const proof = prove(unit, "second-factor", { code }, slot);
    return mapResult(proof, () => ({ methods: ["mailbox"], how: "second-factor", purpose: "second-factor" }));
  }
  return mapResult(spendBackupCode(unit, user, backupCode, slot), () => {
    unit.address = withoutChallenges(unit.address, (challenge) => isInSlot(challenge, slot));
    return { methods: ["backup-code"], how: "backup-code" };
  });
}

export function completeSecondFactor(
  caller: Caller,
  token: string | undefined,
  factor: Factor,
  entry: Entry,
): Promise<Result<SignInOutcome>> {
  return transactPending(caller, token, (unit, user, login) => {
    const second = proveFactor(unit, user, login.binding, factor);
    if (!second.ok) return second;
    if (login.pid) unit.write(deletePendingLogin(login.pid));
    const proved = {
      ...login.proved,
      ...second.value,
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
): Promise<{ email: string; status: CodeStatus } | undefined> {
  const claims = pendingToken.read(token);
  if (!claims) return undefined;
  const snapshot = await loadSnapshot(caller, claims.email);
  if ((await pendingFor(snapshot, claims))?.awaits !== "second-factor") return undefined;
  return { email: claims.email, status: await statusIn(snapshot, slotOf(claims.binding)) };
}
