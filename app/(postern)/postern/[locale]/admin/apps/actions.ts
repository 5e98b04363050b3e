"use server";

import { createClient, removeClient, renewClientSecret } from "@/lib/admin/clients";
import { idInput } from "@/lib/contracts/api/inputs";
import { clientInput } from "@/lib/contracts/apps";
import { mapResult } from "@/lib/contracts/result";
import { adminAction } from "@/lib/http/pages/admin-action";
import { doneHere } from "@/lib/http/pages/server-action";

export const create = adminAction(clientInput, async (input, { admin, t }) =>
  mapResult(await createClient(admin, input), ({ client_secret: secret }) => ({
    notice: t(secret ? "apps.createdWithSecret" : "apps.created"),
    secret,
  })),
);

export const renewSecret = adminAction(idInput, async ({ id }, { admin, t }) =>
  mapResult(await renewClientSecret(admin, id), (secret) => ({ notice: t("apps.renewed"), secret })),
);

export const remove = adminAction(idInput, async ({ id }, context) =>
  doneHere(context, await removeClient(context.admin, id), context.t("apps.removed")),
);
