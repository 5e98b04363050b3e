import sql from "sql-template-tag";
import type { z } from "zod";
import type { Reason } from "@/lib/contracts/events";
import { fail, invalid, ok, type Result } from "@/lib/contracts/result";
import { WEBHOOK_EVENT_NAMES, type webhookInput } from "@/lib/contracts/webhooks";
import { webhookMessage } from "@/lib/engine/webhook-messages";
import { deliver } from "@/lib/jobs/deliver";
import { enqueue } from "@/lib/outbox/queue";
import { env } from "@/lib/platform/env";
import { commit, insert, type Write } from "@/lib/platform/writes";
import { forgetWebhooks, getWebhooks, newWebhook, setDisabled } from "@/lib/webhooks/endpoints";
import { isForbiddenUrl } from "@/lib/webhooks/post";
import { auditChange, forAdmins, type Admin } from "./authorise";
import { confirmAdmin, tellAdmins } from "./powers";

const MAX_WEBHOOKS = 20;

export const listWebhooks = forAdmins(async () => {
  forgetWebhooks();
  return ok((await getWebhooks()).map(({ sealedSecret, ...webhook }) => webhook));
});

export const addWebhook = forAdmins(async (admin, input: z.output<typeof webhookInput>) => {
  const url = new URL(input.url);
  if (isForbiddenUrl(url)) return invalid("url", "privateUrl");
  if (url.protocol !== "https:" && !env().webhooksAllowPrivate) return invalid("url", "notWebhookUrl");
  if ((await getWebhooks()).length >= MAX_WEBHOOKS) return invalid("url", "tooMany", { max: MAX_WEBHOOKS });

  const confirmed = await confirmAdmin(admin);
  if (!confirmed.ok) return confirmed;

  const { events = WEBHOOK_EVENT_NAMES, includeCodes = false } = input;
  const { webhook, secret } = await newWebhook({
    url: input.url,
    events: [...new Set(events)],
    includeCodes,
  });
  // The path may hold a secret of the receiver's.
  const detail = includeCodes ? `${url.origin}, includeCodes` : url.origin;
  const mails = await tellAdmins(includeCodes ? "codesWebhook" : "webhook", {
    origin: url.origin,
    by: admin.user.email,
  });
  await commit([
    insert("webhooks", [webhook]),
    ...auditChange(admin, "webhook-added", detail),
    ...enqueue(mails),
  ]);
  admin.caller.dispatch(mails);
  forgetWebhooks();
  return ok({ id: webhook.id, secret });
});

async function changeWebhook(
  admin: Admin,
  id: string,
  change: Reason,
  writes: Write[],
): Promise<Result<void>> {
  forgetWebhooks();
  const webhook = (await getWebhooks()).find((candidate) => candidate.id === id);
  if (!webhook) return fail("not_found");
  await commit([...writes, ...auditChange(admin, change, new URL(webhook.url).origin)]);
  forgetWebhooks();
  return ok();
}

export const removeWebhook = forAdmins((admin, id: string) =>
  changeWebhook(admin, id, "webhook-removed", [sql`DELETE FROM webhooks WHERE id = ${id}`]),
);

export const enableWebhook = forAdmins((admin, id: string) =>
  changeWebhook(admin, id, "webhook-enabled", [setDisabled(id, null)]),
);

export const pingWebhook = forAdmins(async (admin, id: string) => {
  const now = new Date();
  const message = { ...webhookMessage(id, { type: "ping", data: {} }, now), expiresAt: now };
  const queued = await changeWebhook(admin, id, "webhook-pinged", enqueue([message]));
  return queued.ok ? ok(await deliver(message)) : queued;
});
