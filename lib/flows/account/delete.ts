import { scrubSummaries } from "@/lib/audit/summaries";
import { addressesOf, scrubEvents } from "@/lib/audit/record";
import { withoutChallenges } from "@/lib/challenges/state";
import { deleteAddress, deleteOtherAddresses } from "@/lib/challenges/store";
import { fail, ok, type Result } from "@/lib/contracts/result";
import { DAY, later } from "@/lib/contracts/time";
import type { Caller } from "@/lib/engine/caller";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { transactConfirmed } from "@/lib/flows/factors/step-up";
import { deleteSuppressions } from "@/lib/mail/suppressions";
import { deleteMessagesAbout } from "@/lib/outbox/queue";
import { query } from "@/lib/platform/db";
import { roleInForce } from "@/lib/platform/owners";
import { commit } from "@/lib/platform/writes";
import { deletePendingLogins } from "@/lib/sessions/pending-logins";
import { deleteRegistrations } from "@/lib/users/registrations";
import { selectOtherAdmin, type User } from "@/lib/users/user";

/** For any unit of work after which this user is no longer a working admin. */
export async function keepAnAdmin(unit: UnitOfWork, user: User): Promise<Result<void>> {
  if (roleInForce(user) !== "admin" || user.disabledAt || !user.verifiedAt) return ok();
  const other = selectOtherAdmin(user.id, unit.settings);
  if ((await query(other)).length === 0) return fail("forbidden", { detail: { key: "lastAdmin" } });
  unit.dependOn(other);
  return ok();
}

/** Removes the user and every trace of their address. Gives the address, for `forgetAddress` afterwards. */
export async function eraseUser(unit: UnitOfWork, user: User): Promise<Result<string>> {
  const allowed = await keepAnAdmin(unit, user);
  if (!allowed.ok) return allowed;
  if (user.verifiedAt)
    unit.mail(
      { template: "account-deleted", locale: user.locale, ip: null, userAgent: null },
      later(unit.now, DAY),
    );
  unit.user = null;
  unit.invitation = null;
  unit.address = withoutChallenges(unit.address, () => true);
  const addresses = addressesOf(user.id, user.email);
  unit.write(
    scrubEvents(user.id, user.email),
    ...scrubSummaries(user.id, addresses),
    deleteMessagesAbout(user.id, addresses),
    deleteSuppressions(addresses),
    deleteOtherAddresses(addresses, user.email),
    deleteRegistrations(user.email),
    deletePendingLogins(user.email),
  );
  unit.attribution = { ...unit.attribution, userId: user.id, email: null, ip: null, userAgent: null };
  unit.audit({ type: "user_deleted" });
  return ok(user.email);
}

/** A unit of work is guarded by the address's own row, so that row is deleted afterwards. If this fails, it expires in a day. */
export async function forgetAddress(erased: Result<string>): Promise<Result<void>> {
  if (!erased.ok) return erased;
  await commit([deleteAddress(erased.value)]);
  return ok();
}

export async function deleteAccount(caller: Caller): Promise<Result<void>> {
  return forgetAddress(await transactConfirmed(caller, "delete-account", eraseUser));
}
