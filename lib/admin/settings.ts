import { isDeepStrictEqual } from "node:util";
import sql from "sql-template-tag";
import { invalid, ok, type Result } from "@/lib/contracts/result";
import { checkCombination, type Settings } from "@/lib/contracts/settings";
import { enqueue } from "@/lib/outbox/queue";
import { transaction, type query } from "@/lib/platform/db";
import { env } from "@/lib/platform/env";
import { forgetSettings, readSettings, storeSettings } from "@/lib/settings/settings";
import { auditChange, forAdmins, type Admin } from "./authorise";
import { confirmAdmin, tellAdmins } from "./powers";

/** Changing one of these can let someone else in, so every admin is told. */
const GUARDING: (keyof Settings)[] = ["adminStepUp", "secondFactor", "allowedRedirectUrls", "allowedOrigins"];

export const showSettings = forAdmins(async () => ok(await readSettings()));

async function checkAdminsCanSignIn(
  run: typeof query,
  admin: Admin,
  changes: Partial<Settings>,
  next: Settings,
): Promise<Result<void>> {
  const admins = await run<{ id: string; enrolled: boolean }>(sql`
    SELECT id, second_factor_at IS NOT NULL AS enrolled FROM users
    WHERE role = 'admin' AND disabled_at IS NULL AND verified_at IS NOT NULL`);
  if (
    changes.secondFactor === "required" &&
    !admins.some(({ id, enrolled }) => id === admin.user.id && enrolled)
  ) {
    return invalid("secondFactor", "enrolFirst");
  }
  // An admin with no password can always set one by mail, so turning codes off locks nobody out.
  const stranded =
    !next.passwordEnabled && next.secondFactor !== "off" && admins.every(({ enrolled }) => enrolled);
  return stranded ? invalid("passwordEnabled", "locksAdminsOut") : ok();
}

/** Saves all of the patch or none of it. A pinned setting may be repeated, but not changed. */
export const updateSettings = forAdmins(async (admin, patch: Partial<Settings>) => {
  const confirmed = await confirmAdmin(admin);
  if (!confirmed.ok) return confirmed;
  const before = await readSettings();
  const names = GUARDING.filter((name) => name in patch && !isDeepStrictEqual(patch[name], before[name]));
  const mails =
    names.length > 0 ? await tellAdmins("settings", { names: names.join(", "), by: admin.user.email }) : [];

  const result = await transaction(async (run): Promise<Result<Settings>> => {
    // Two changes that are each sound could together leave no way in.
    await run(sql`LOCK TABLE settings IN SHARE ROW EXCLUSIVE MODE`);
    const current = await readSettings(run);
    const changed = Object.entries(patch).filter(
      ([name, value]) => !isDeepStrictEqual(value, current[name as keyof Settings]),
    );
    const pinned = changed.find(([name]) => name in env().pinnedSettings);
    if (pinned) return invalid(pinned[0], "pinned");
    if (changed.length === 0) return ok(current);

    const changes: Partial<Settings> = Object.fromEntries(changed);
    const next = { ...current, ...changes };
    const combination = checkCombination(next);
    const sound = combination.ok ? await checkAdminsCanSignIn(run, admin, changes, next) : combination;
    if (!sound.ok) return sound;
    for (const write of [
      storeSettings(changes),
      ...auditChange(admin, "settings-changed", JSON.stringify(changes)),
      ...enqueue(mails),
    ])
      await run(write);
    return ok(next);
  });
  forgetSettings();
  if (result.ok) admin.caller.dispatch(mails);
  return result;
});
