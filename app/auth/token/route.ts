import { endpoints } from "@/lib/contracts/endpoints";
import { exchangeCode } from "@/lib/flows/pkce";
import { signedInBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.token, async (input, visit) =>
  signedInBody(visit, await exchangeCode(visit.caller, input)),
);
