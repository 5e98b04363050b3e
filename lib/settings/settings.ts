import sql from "sql-template-tag";
import { checkCombination, DEFAULT_SETTINGS, type Settings } from "@/lib/contracts/settings";
import { cached } from "@/lib/platform/cached";
import { query } from "@/lib/platform/db";
import { env } from "@/lib/platform/env";
import type { Write } from "@/lib/platform/writes";

/** Defaults, under what admins have stored, under what the deployment pins. */
export async function readSettings(run = query): Promise<Settings> {
  const rows = await run<{ key: string; value: unknown }>(sql`SELECT key, value FROM settings`);
  const stored = Object.fromEntries(
    rows.filter(({ key }) => key in DEFAULT_SETTINGS).map(({ key, value }) => [key, value]),
  );
  const { pinnedSettings } = env();
  const settings: Settings = { ...DEFAULT_SETTINGS, ...stored, ...pinnedSettings };
  if (checkCombination(settings).ok) return settings;
  // Stored and pinned values are each sound, but together they leave no way in. The pinned ones win.
  return {
    ...settings,
    passwordEnabled: true,
    passwordlessEnabled: true,
    secondFactor: "optional",
    ...pinnedSettings,
  };
}

const cache = cached("settings", readSettings);

/** The settings in force. A change reaches every instance within five seconds. */
export const getSettings = cache.get;
export const forgetSettings = cache.forget;

export function storeSettings(patch: Partial<Settings>): Write {
  return sql`
    INSERT INTO settings (key, value) SELECT key, value FROM jsonb_each(${JSON.stringify(patch)})
    ON CONFLICT (key) DO UPDATE SET value = excluded.value`;
}
