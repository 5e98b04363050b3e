import { endpoints } from "@/lib/contracts/endpoints";
import { ok } from "@/lib/contracts/result";
import { deliveryChannel } from "@/lib/flows/code-status";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.delivery, async () => ok({ channel: await deliveryChannel() }));
