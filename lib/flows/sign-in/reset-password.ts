import sql from "sql-template-tag";
import { FRESH_BUDGET } from "@/lib/challenges/budget";
import { budgetOf, withBudget, withoutFailedLogins } from "@/lib/challenges/state";
import type { ProfileInput } from "@/lib/contracts/profile";
import { ok, type Result } from "@/lib/contracts/result";
import { DAY, later } from "@/lib/contracts/time";
import type { Caller } from "@/lib/engine/caller";
import { entryRefusal, type Refusal } from "@/lib/engine/eligibility";
import { askFor, prove, refuseProven, type Secret } from "@/lib/engine/prove";
import { refuseMethod } from "@/lib/engine/refuse-method";
import { revokeAccess } from "@/lib/engine/revoke";
import { sendChallenge, type SentChallenge } from "@/lib/engine/send-challenge";
import { type Decision, transact } from "@/lib/engine/transact";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { unlinkIdentities } from "@/lib/flows/account/identities";
import { checkProfile, isSignUp } from "@/lib/flows/account/sign-up";
import { removePasskeys } from "@/lib/flows/factors/remove-passkeys";
import { spendSavedFactor, type SavedFactor } from "@/lib/flows/factors/saved-factors";
import { inNetworksTurn } from "@/lib/limits/password-turns";
import { query } from "@/lib/platform/db";
import { providerName } from "@/lib/users/identities";
import { checkNewPassword } from "@/lib/users/password-rules";
import { hashPassword } from "@/lib/users/passwords";
import { hasSecondFactor, type User } from "@/lib/users/user";
import { verifyAddress } from "./verify-address";

export interface Reset {
  id: string;
  waysIn: WayIn[];
}

export function resetRefusal(unit: UnitOfWork): Refusal | undefined {
  return unit.user ? entryRefusal(unit) : "unknown_address";
}

export function startReset(
  caller: Caller,
  input: { email: string; destination?: string },
): Promise<Result<SentChallenge>> {
  return transact(caller, input.email, (unit) => {
    if (!unit.settings.passwordEnabled) return refuseMethod(unit, "code_requested", "reset-password");
    const { destination } = input;
    return sendChallenge(unit, { purpose: "reset-password", refusal: resetRefusal(unit), destination });
  });
}

/** Whoever had got into the account is likely to have done so lately. */
export const RECENT_DAYS = 30;

/** A passkey or a provider that opens an account without its password. */
export interface WayIn {
  type: "passkey" | "provider";
  name: string;
}

/** Removes the passkeys and providers that were added since a time, and gives the others. */
async function removeWaysIn(unit: UnitOfWork, user: User, since: Date | undefined): Promise<WayIn[]> {
  if (since) await Promise.all([removePasskeys(unit, user, { since }), unlinkIdentities(unit, user, since)]);
  const kept = await query<WayIn>(sql`
    SELECT type, name FROM (
      SELECT 'passkey' AS type, name, created_at FROM passkeys WHERE user_id = ${user.id}
      UNION ALL SELECT 'provider', provider, created_at FROM identities WHERE user_id = ${user.id}) ways
    WHERE ${since ? sql`created_at < ${since}` : sql`true`} ORDER BY created_at`);
  return kept.map(({ type, name }) => ({ type, name: type === "provider" ? providerName(name) : name }));
}

/** Sets the password and signs nobody in, so the second factor still stands between it and the account. */
export function completeReset(
  caller: Caller,
  input: {
    email: string;
    password: string;
    /** True removes every passkey and provider, and false none. Left out, the recent ones go. */
    removePasskeys?: boolean;
    profile?: ProfileInput;
  } & Secret &
    SavedFactor,
): Promise<Result<Reset>> {
  const decide: Decision<Reset> = async (unit) => {
    if (!unit.settings.passwordEnabled) return refuseMethod(unit, "code_failed", "reset-password");
    const acceptable = await checkNewPassword(input.password, unit.email, unit.settings);
    if (!acceptable.ok) return acceptable;

    const proof = prove(unit, "reset-password", input);
    if (!proof.ok) return proof;
    const refusal = resetRefusal(unit);
    if (refusal) return refuseProven(unit, "reset-password", refusal);

    // Otherwise the mailbox would give both the password and the code that follows it.
    if (unit.user && hasSecondFactor(unit.user, unit.settings) && !proof.value.challenge.sentByAdmin) {
      if (!input.backupCode && !input.totp)
        return unit.user.authenticator
          ? askFor(unit, "totp", "totpNeeded")
          : askFor(unit, "backupCode", "backupCodeNeeded");
      // Someone with the old password or a known browser can spend the other lanes, so a reset, which ends their sessions, has its own.
      const slot = { purpose: "reset-password", lane: "recovery" } as const;
      const spent = await spendSavedFactor(unit, unit.user, input, slot);
      if (!spent.ok) return spent;
    }

    // A reset also finishes a registration that was never verified, so there it is a sign-up.
    const profile = checkProfile(unit, unit.user?.profile ?? {}, input.profile, {
      complete: isSignUp(unit.user),
    });
    if (!profile.ok) return profile;
    // Where a stranger proves an unverified address, verifying it removes every passkey and provider.
    const allRemoved = !unit.user?.verifiedAt && unit.lane === "stranger";
    const verified = await verifyAddress(
      unit,
      { methods: ["mailbox"], how: "registration", purpose: "reset-password" },
      profile.value,
    );
    if (!verified.ok) return verified;
    const user = verified.value;
    unit.user = { ...user, passwordHash: await unit.once("hash", () => hashPassword(input.password)) };
    revokeAccess(unit, user);
    const recently = input.removePasskeys === false ? undefined : later(unit.now, -RECENT_DAYS * DAY);
    const waysIn = allRemoved
      ? []
      : await removeWaysIn(unit, user, input.removePasskeys ? new Date(0) : recently);
    // Guesses at the old password, or made with it, would hold up the login that comes next.
    const { sends, notices } = budgetOf(unit.address, "holder", unit.now);
    unit.address = withBudget(withoutFailedLogins(unit.address), "holder", {
      ...FRESH_BUDGET,
      sends,
      notices,
    });
    unit.audit({ type: "password_reset" });
    unit.notify("password-changed", waysIn.map(({ name }) => name).join("”, “") || undefined);
    return ok({ id: user.id, waysIn });
  };
  return inNetworksTurn(caller.ip, () => transact(caller, input.email, decide));
}
