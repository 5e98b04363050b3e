"use server";

import { adoptKey, createKey, revokeKey } from "@/lib/admin/keys";
import { idInput } from "@/lib/contracts/api/inputs";
import { keyInput, SCOPES } from "@/lib/contracts/api/management";
import { parseInput } from "@/lib/contracts/parsers/parse";
import { mapResult, ok } from "@/lib/contracts/result";
import { adminAction, adminServerAction } from "@/lib/http/pages/admin-action";
import { doneHere } from "@/lib/http/pages/server-action";

export const create = adminServerAction(async (values, { admin, t }) => {
  const scopes = SCOPES.filter((scope) => values[scope]);
  if (scopes.length === 0) return ok({ error: t("keys.pickOne"), values });
  const input = parseInput(keyInput, { ...values, scopes });
  return mapResult(input.ok ? await createKey(admin, input.value) : input, (secret) => ({
    notice: t("keys.created"),
    secret,
  }));
});

export const revoke = adminAction(idInput, async ({ id }, context) =>
  doneHere(context, await revokeKey(context.admin, id), context.t("keys.revoked")),
);

export const adopt = adminAction(idInput, async ({ id }, context) =>
  doneHere(context, await adoptKey(context.admin, id), context.t("admin.adopted")),
);
