import { randomUUID } from "node:crypto";
import { cooledSince, newChallenge, sendRefusal } from "@/lib/challenges/issue";
import { currentChallenge, isInSlot, withoutChallenges, type Slot } from "@/lib/challenges/state";
import { fail, ok, type Result } from "@/lib/contracts/result";
import { MINUTE } from "@/lib/contracts/time";
import type { Caller } from "@/lib/engine/caller";
import { statusIn, type CodeStatus } from "@/lib/engine/code-status";
import { prove } from "@/lib/engine/prove";
import { sendChallenge, type SentChallenge } from "@/lib/engine/send-challenge";
import { loadSnapshot, type AddressSnapshot } from "@/lib/engine/snapshot";
import { transact } from "@/lib/engine/transact";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { finishSignIn, type SignedIn, type Entry } from "@/lib/flows/sign-in/finish";
import { verifyAddress } from "@/lib/flows/sign-in/verify-address";
import { tokenKind } from "@/lib/platform/tokens";
import type { User } from "@/lib/users/user";
import { spendBackupCode } from "./backup-codes";

/** A login that has had its password. It is good only while its challenge stands, which a password change ends. */
interface Attempt extends Entry {
  sub: string;
  email: string;
  binding: string;
  /** After this a new code would outlive the token. Milliseconds since the epoch. */
  lastResendAt: number;
}

export interface PendingLogin {
  token: string;
  asked: SentChallenge;
}

const pendingToken = tokenKind<Attempt>("pending-login");

const slotOf = (binding: string): Slot => ({ purpose: "second-factor", lane: "holder", binding });

/**
 * While no mail may go, a new login shares the code that went last. If that has been used, it gets a challenge
 * that nothing matches, which keeps it pending for a backup code.
 */
function bindingFor(unit: UnitOfWork, user: User): string {
  const { address, email, settings, now } = unit;
  const binding = randomUUID();
  if (!sendRefusal(address, slotOf(binding), settings, now)) return binding;
  const latest = address.challenges
    .filter(({ purpose, replaced }) => purpose === "second-factor" && !replaced)
    .toSorted((a, b) => b.sentAt.getTime() - a.sentAt.getTime())[0];
  if (latest) return latest.binding;
  if (user.backupCodes.length > 0) {
    const unsent = {
      ...newChallenge(email, { ...slotOf(binding), decoy: true }, settings, now),
      codeExpiresAt: now,
      sentAt: cooledSince(settings, now),
    };
    unit.address = { ...address, challenges: [...address.challenges, unsent] };
  }
  return binding;
}

export async function startSecondFactor(
  unit: UnitOfWork,
  user: User,
  { challenge }: Entry,
): Promise<Result<PendingLogin>> {
  const binding = bindingFor(unit, user);
  const asked = await sendChallenge(unit, slotOf(binding));
  if (!asked.ok) return asked;
  const lifetime = unit.settings.codeExpiryMinutes * MINUTE;
  // Time for one code to run out and another to be sent. The token then lasts as long as that one can.
  const lastResendAt = unit.now.getTime() + 2 * lifetime;
  const attempt = { sub: user.id, email: user.email, binding, challenge, lastResendAt };
  const token = pendingToken.sign(attempt, new Date(lastResendAt + lifetime));
  return ok({ token, asked: asked.value });
}

function userOf({ user, address }: AddressSnapshot, attempt: Attempt): User | undefined {
  const stands =
    user?.id === attempt.sub && !user.disabledAt && currentChallenge(address, slotOf(attempt.binding));
  return stands ? user : undefined;
}

async function transactPending<T>(
  caller: Caller,
  token: string | undefined,
  decide: (unit: UnitOfWork, user: User, attempt: Attempt) => Result<T> | Promise<Result<T>>,
): Promise<Result<T>> {
  const attempt = pendingToken.read(token);
  if (!attempt) return fail("unauthenticated");
  return transact(caller, attempt.email, (unit) => {
    const user = userOf(unit, attempt);
    return user ? decide(unit, user, attempt) : fail("unauthenticated");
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

export function completeSecondFactor(
  caller: Caller,
  token: string | undefined,
  input: { code?: string; backupCode?: string; rememberDevice?: boolean } & Entry,
): Promise<Result<SignedIn>> {
  return transactPending(caller, token, async (unit, user, attempt) => {
    const slot = slotOf(attempt.binding);
    const entry = { challenge: input.challenge ?? attempt.challenge };
    if (!input.backupCode) {
      const proof = await prove(unit, "second-factor", { code: input.code }, slot);
      if (!proof.ok) return proof;
      const verified = user.verifiedAt
        ? user
        : { ...verifyAddress(unit, proof.value), passwordHash: user.passwordHash };
      return ok(finishSignIn(unit, verified, "second-factor", entry, input.rememberDevice));
    }
    // The password and the backup codes of an unverified account both came from a file, and say nothing of the mailbox.
    if (!user.verifiedAt) return fail("email_not_verified");
    const spent = spendBackupCode(unit, user, input.backupCode, slot);
    if (!spent.ok) return spent;
    unit.address = withoutChallenges(unit.address, (challenge) => isInSlot(challenge, slot));
    return ok(finishSignIn(unit, spent.value, "backup-code", entry, input.rememberDevice));
  });
}

/** What the code unit of work shows, while the login is still pending. */
export async function secondFactorStatus(
  caller: Caller,
  token: string | undefined,
): Promise<{ email: string; status: CodeStatus } | undefined> {
  const attempt = pendingToken.read(token);
  if (!attempt) return undefined;
  const snapshot = await loadSnapshot(caller, attempt.email);
  if (!userOf(snapshot, attempt)) return undefined;
  return { email: attempt.email, status: await statusIn(snapshot, slotOf(attempt.binding)) };
}
