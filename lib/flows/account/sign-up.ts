// What the config asks of a new account: its required fields, and its hooks.
import { config } from "@/lib/contracts/config";
import {
  missingFields,
  publicProfile,
  withProfileChanges,
  type ProfileInput,
  type StoredProfile,
} from "@/lib/contracts/profile";
import { fail, ok, type Failure, type Result } from "@/lib/contracts/result";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { hookMessage } from "@/lib/engine/webhook-messages";
import { localise } from "@/lib/i18n/locales";
import { deliver } from "@/lib/jobs/deliver";
import { withinHookDeadline } from "@/lib/jobs/run-hook";
import { log } from "@/lib/platform/log";
import type { User } from "@/lib/users/user";

/** An imported account, or one that an admin made, has been let in already. */
export const isSignUp = (user: User | null): boolean => !user?.verifiedAt && !user?.importedAt;

/** The profile with the changes made. If it will not do, a right code stays good for the next try. */
export function checkProfile(
  unit: UnitOfWork,
  known: StoredProfile,
  given: ProfileInput | undefined,
  { complete }: { complete: boolean },
): Result<StoredProfile> {
  const changed = withProfileChanges(known, given, unit.now);
  const unsent = Object.entries((complete && missingFields(known)) || {}).filter(
    ([field]) => !Object.hasOwn(given ?? {}, field.slice("profile.".length)),
  );
  if (changed.ok && unsent.length === 0) return changed;
  unit.undo();
  return fail("invalid_input", {
    fields: { ...Object.fromEntries(unsent), ...(!changed.ok && changed.fields) },
  });
}

/** Asks `beforeSignUp`. The mailbox must be proved first, or its answer would tell strangers about the address (G5). */
export async function askBeforeSignUp(
  unit: UnitOfWork,
  profile: StoredProfile,
  method: string,
): Promise<Result<void>> {
  const { beforeSignUp } = config().hooks;
  if (!beforeSignUp) return ok();
  function refuse(reason: "hook_refused" | "hook_failed", failure: Failure): Failure {
    unit.undo();
    unit.audit({ type: "sign_in_failed", failure: reason });
    return failure;
  }
  try {
    const signUp = { email: unit.email, profile: publicProfile(profile), method };
    const answer = await unit.once("beforeSignUp", () => withinHookDeadline(() => beforeSignUp(signUp)));
    if (!answer?.refuse) return ok();
    const sentence = localise(answer.refuse, unit.caller.locale);
    return refuse(
      "hook_refused",
      fail("forbidden", { detail: { key: "refusedByHook", values: { sentence } } }),
    );
  } catch (err) {
    log().error({ err }, "The hook beforeSignUp failed");
    return refuse("hook_failed", fail("unavailable"));
  }
}

/** `afterSignUp` is queued with the account, and tried before the answer. If it fails, the outbox tries again. */
export function runAfterSignUp(unit: UnitOfWork, { id, email }: User): void {
  if (config().hooks.afterSignUp)
    unit.deliverBeforeAnswer(
      hookMessage("afterSignUp", { type: "user.created", data: { userId: id, email } }, unit.now),
      deliver,
    );
}
