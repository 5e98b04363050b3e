import { addWebhook, removeWebhook } from "@/lib/admin/webhooks";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { successBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.addWebhook, (input, { caller }) => addWebhook(caller, input));

export const DELETE = apiRoute(endpoints.removeWebhook, async ({ id }, { caller }) =>
  successBody(await removeWebhook(caller, id)),
);
