import { addWebhook, pageOfWebhooks, removeWebhook } from "@/lib/admin/webhooks";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { successBody } from "@/lib/http/api/bodies";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(endpoints.listWebhooks, async ({ cursor, limit }, { admin }) =>
  mapResult(await pageOfWebhooks(admin, cursor, limit), ({ rows, older }) => ({
    webhooks: rows.map(({ id, url, events, includeCodes, disabledAt, createdAt }) => ({
      id,
      url,
      events,
      includeCodes,
      disabled: disabledAt !== null,
      createdAt: createdAt.toISOString(),
    })),
    next: older ?? null,
  })),
);

export const POST = adminRoute(endpoints.addWebhook, (input, { admin }) => addWebhook(admin, input));

export const DELETE = adminRoute(endpoints.removeWebhook, async ({ id }, { admin }) =>
  successBody(await removeWebhook(admin, id)),
);
