import { addressesOf, scrubEvents } from "@/lib/audit/record";
import { withoutChallenges } from "@/lib/challenges/state";
import { deleteAddress, deleteOtherAddresses } from "@/lib/challenges/store";
import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import type { Step } from "@/lib/engine/unit-of-work";
import { transactConfirmed } from "@/lib/flows/factors/step-up";
import { deleteMessagesAbout } from "@/lib/outbox/queue";
import { query } from "@/lib/platform/db";
import { commit } from "@/lib/platform/writes";
import { deleteRegistrations } from "@/lib/users/registrations";
import { selectOtherAdmin, type User } from "@/lib/users/user";

/** For any step after which this user is no longer a working admin. */
export async function keepAnAdmin(step: Step, user: User): Promise<Result<void>> {
  if (user.role !== "admin" || user.disabledAt || !user.verifiedAt) return ok();
  const other = selectOtherAdmin(user.id, step.settings);
  if ((await query(other)).length === 0) return fail("forbidden", { detail: { key: "lastAdmin" } });
  step.dependOn(other);
  return ok();
}

/** Removes the user and every trace of their address. Gives the address, for `forgetAddress` afterwards. */
export async function erase(step: Step, user: User): Promise<Result<string>> {
  const allowed = await keepAnAdmin(step, user);
  if (!allowed.ok) return allowed;
  step.user = null;
  step.invitation = null;
  step.address = withoutChallenges(step.address, () => true);
  const addresses = addressesOf(user.id, user.email);
  step.write(
    scrubEvents(user.id, user.email),
    deleteMessagesAbout(addresses),
    deleteOtherAddresses(addresses, user.email),
    deleteRegistrations(user.email),
  );
  step.attribution = { ...step.attribution, userId: user.id, email: null, ip: null, userAgent: null };
  step.audit({ type: "user_deleted" });
  return ok(user.email);
}

/** A step commits by the address's own row, so that row can only go afterwards. Missed, it expires in a day. */
export async function forgetAddress(erased: Result<string>): Promise<Result<void>> {
  if (!erased.ok) return erased;
  await commit([deleteAddress(erased.value)]);
  return ok();
}

export async function deleteAccount(caller: Caller): Promise<Result<void>> {
  return forgetAddress(await transactConfirmed(caller, "delete-account", erase));
}
