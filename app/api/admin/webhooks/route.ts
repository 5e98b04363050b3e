import { addWebhook, pageOfWebhooks, removeWebhook } from "@/lib/admin/webhooks";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { mapResult } from "@/lib/contracts/result";
import { successBody } from "@/lib/http/api/bodies";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(adminEndpoints.listWebhooks, async ({ cursor, limit }, { admin }) =>
  mapResult(await pageOfWebhooks(admin, cursor, limit), ({ rows, older }) => ({
    webhooks: rows.map(({ id, url, events, includeCodes, disabledAt, suspended, createdAt }) => ({
      id,
      url,
      events,
      includeCodes,
      disabled: disabledAt !== null,
      suspended,
      createdAt: createdAt.toISOString(),
    })),
    next: older ?? null,
  })),
);

export const POST = adminRoute(adminEndpoints.addWebhook, (input, { admin }) => addWebhook(admin, input));

export const DELETE = adminRoute(adminEndpoints.removeWebhook, async ({ id }, { admin }) =>
  successBody(await removeWebhook(admin, id)),
);
