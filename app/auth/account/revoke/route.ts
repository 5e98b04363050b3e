import { endpoints } from "@/lib/contracts/endpoints";
import { revokeOne } from "@/lib/flows/account-security";
import { successBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.revoke, async ({ id }, { caller }) =>
  successBody(await revokeOne(caller, id)),
);
