import { addWebhook, removeWebhook } from "@/lib/admin/webhooks";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { successBody } from "@/lib/http/api/bodies";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = adminRoute(endpoints.addWebhook, (input, { admin }) => addWebhook(admin, input));

export const DELETE = adminRoute(endpoints.removeWebhook, async ({ id }, { admin }) =>
  successBody(await removeWebhook(admin, id)),
);
