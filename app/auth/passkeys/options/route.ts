import { endpoints } from "@/lib/contracts/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { optionsToAdd } from "@/lib/flows/manage-passkeys";
import { optionsToUse } from "@/lib/flows/use-passkey";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.passkeyOptions, async ({ use }, { caller }) =>
  mapResult(await (use === "register" ? optionsToAdd(caller) : optionsToUse(caller, use)), (options) => ({
    ...options,
  })),
);
