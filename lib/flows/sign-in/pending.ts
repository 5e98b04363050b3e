// A sign-in that waits for its second factor, or for the profile fields.
import { randomUUID } from "node:crypto";
import { sendRefusal } from "@/lib/challenges/issue";
import { currentChallenge, type Slot } from "@/lib/challenges/state";
import type { ProofMethod, Proved } from "@/lib/contracts/proofs";
import { mapResult, ok, type Result } from "@/lib/contracts/result";
import { later, MINUTE } from "@/lib/contracts/time";
import { sendChallenge } from "@/lib/engine/send-challenge";
import type { AddressSnapshot } from "@/lib/engine/snapshot";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { tokenKind } from "@/lib/platform/tokens";
import { findPendingLogin, newPendingLogin, type PendingLogin } from "@/lib/sessions/pending-logins";
import type { AwaitingFactor, AwaitingProfile, Entry } from "./entry";

export interface PendingClaims {
  /** The pending login's record. A token from 0.1.0 has none. */
  pid?: string;
  sub?: string;
  email: string;
  /** Ties the emailed code to this login. */
  binding: string;
  /** After this a new code would outlive the login. Milliseconds since the epoch. */
  lastResendAt: number;
  /** The PKCE challenge, in a token from 0.1.0. */
  challenge?: string;
}

export const pendingToken = tokenKind<PendingClaims>("pending-login");

export const slotOf = (binding: string): Slot => ({ purpose: "second-factor", lane: "holder", binding });

/** While no mail may go, a new login shares the code that went last. */
function bindingFor({ address, settings, now }: AddressSnapshot): string {
  const binding = randomUUID();
  if (!sendRefusal(address, slotOf(binding), settings, now)) return binding;
  const latest = address.challenges
    .filter(({ purpose, replaced }) => purpose === "second-factor" && !replaced)
    .toSorted((a, b) => b.sentAt.getTime() - a.sentAt.getTime())[0];
  return latest?.binding ?? binding;
}

export async function awaitFactor(
  unit: UnitOfWork,
  proved: Proved,
  factors: ProofMethod[],
  entry: Entry,
): Promise<Result<AwaitingFactor>> {
  const { email, settings, now } = unit;
  const lifetime = settings.codeExpiryMinutes * MINUTE;
  // Time for one code to run out and another to be sent. The login then lasts as long as that one can.
  const [lastResendAt, expiresAt] = [now.getTime() + 2 * lifetime, later(now, 3 * lifetime)];
  // On the pages the destination travels with the form.
  const pkceChallenge = (!entry.browser && entry.pkceChallenge) || null;
  const { id, write } = newPendingLogin({ email, awaits: "second-factor", proved, pkceChallenge, expiresAt });
  unit.write(write);

  const binding = bindingFor(unit);
  const token = pendingToken.sign({ pid: id, sub: unit.user?.id, email, binding, lastResendAt }, expiresAt);
  const awaiting = {
    next: "second-factor",
    token,
    factors,
    byPassword: proved.methods.includes("password"),
    expiresAt,
  } as const;
  if (!factors.includes("mailbox")) return ok(awaiting);
  const sending = await sendChallenge(unit, { ...slotOf(binding), optional: true });
  return mapResult(sending, (sent) => ({ ...awaiting, sent }));
}

const PROFILE_LIFETIME = 30 * MINUTE;

export function awaitProfile(unit: UnitOfWork, proved: Proved): AwaitingProfile {
  const { email, now } = unit;
  const expiresAt = later(now, PROFILE_LIFETIME);
  const { id, write } = newPendingLogin({ email, awaits: "profile", proved, pkceChallenge: null, expiresAt });
  unit.write(write);
  const token = pendingToken.sign(
    { pid: id, sub: unit.user?.id, email, binding: "", lastResendAt: 0 },
    expiresAt,
  );
  return { next: "profile", token };
}

export type Pending = Pick<PendingLogin, "awaits" | "proved" | "pkceChallenge">;

/** The login that a token names, while it stands. A new password or address, or a revocation, ends it. */
export async function pendingFor(
  { user, address, now }: AddressSnapshot,
  claims: PendingClaims,
): Promise<Pending | null> {
  // With no account yet, a stranger's unfinished registration since then must not end it.
  const same = claims.sub ? user?.id === claims.sub : !user?.verifiedAt && !user?.importedAt;
  if (!same || user?.disabledAt) return null;
  if (claims.pid) return findPendingLogin(claims.pid, now);
  // 0.1.0 kept no record: its logins stand for as long as their challenge does.
  const proved: Proved = { methods: ["password"], how: "password" };
  const stands = currentChallenge(address, slotOf(claims.binding));
  return stands ? { awaits: "second-factor", proved, pkceChallenge: claims.challenge ?? null } : null;
}
