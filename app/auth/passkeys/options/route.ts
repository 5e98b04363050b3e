import { endpoints } from "@/lib/contracts/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { passkeyOptions } from "@/lib/flows/use-passkey";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.passkeyOptions, async ({ use }, { caller }) =>
  mapResult(await passkeyOptions(caller, use), (options) => ({ ...options })),
);
