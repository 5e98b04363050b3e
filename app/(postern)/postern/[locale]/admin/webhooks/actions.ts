"use server";

import { addWebhook, enableWebhook, pingWebhook, removeWebhook } from "@/lib/admin/webhooks";
import { idInput } from "@/lib/contracts/api/inputs";
import { parseInput } from "@/lib/contracts/parsers/parse";
import { mapResult, ok } from "@/lib/contracts/result";
import { WEBHOOK_EVENT_NAMES, webhookInput } from "@/lib/contracts/webhooks";
import { adminAction, adminServerAction, tellOutcome } from "@/lib/http/pages/admin-action";

export const add = adminServerAction(async (values, { admin, t }) => {
  const events = WEBHOOK_EVENT_NAMES.filter((name) => values[name]);
  if (events.length === 0) return ok({ error: t("webhooks.pickOne"), values });
  const input = parseInput(webhookInput, { ...values, events });
  return mapResult(input.ok ? await addWebhook(admin, input.value) : input, ({ secret }) => ({
    notice: t("webhooks.added"),
    secret,
  }));
});

export const ping = adminAction(idInput, async ({ id }, context) =>
  tellOutcome(context, await pingWebhook(context.admin, id)),
);

export const enable = adminAction(idInput, async ({ id }, { admin }) =>
  mapResult(await enableWebhook(admin, id), () => ({})),
);

export const remove = adminAction(idInput, async ({ id }, { admin }) =>
  mapResult(await removeWebhook(admin, id), () => ({})),
);
