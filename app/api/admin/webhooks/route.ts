import { addWebhook, removeWebhook } from "@/lib/admin/webhooks";
import { endpoints } from "@/lib/contracts/endpoints";
import { successBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.addWebhook, (input, { caller }) => addWebhook(caller, input));

export const DELETE = jsonDoor(endpoints.removeWebhook, async ({ id }, { caller }) =>
  successBody(await removeWebhook(caller, id)),
);
