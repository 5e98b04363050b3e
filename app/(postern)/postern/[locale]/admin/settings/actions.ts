"use server";

import { sendTestCode } from "@/lib/admin/sample-mail";
import { updateSettings } from "@/lib/admin/settings";
import { emailInput } from "@/lib/contracts/api/inputs";
import { parseInput } from "@/lib/contracts/parsers/parse";
import { fail, mapResult } from "@/lib/contracts/result";
import { settingsPatchSchema } from "@/lib/contracts/settings";
import { adminAction, adminServerAction, tellOutcome } from "@/lib/http/pages/admin-action";
import { readSettings } from "@/lib/settings/settings";
import { editedIn, fromText } from "./fields";

export const save = adminServerAction(async (values, { admin, t }) => {
  const given = editedIn(values).map((name) => [name, fromText(name, values[name] ?? "")]);
  const patch = parseInput(settingsPatchSchema, Object.fromEntries(given));
  const days = patch.ok && patch.value.retentionDays;
  if (days && days < (await readSettings()).retentionDays && !values.confirmRetention)
    return fail("invalid_input", { fields: { confirmRetention: { key: "mustTick" } } });
  return mapResult(patch.ok ? await updateSettings(admin, patch.value) : patch, () => ({
    notice: t("settings.saved"),
  }));
});

export const sendTest = adminAction(emailInput, async ({ email }, context) =>
  tellOutcome(context, await sendTestCode(context.admin, email)),
);
