import { endpoints } from "@/lib/contracts/api/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { optionsToAdd } from "@/lib/flows/factors/manage-passkeys";
import { optionsToUse } from "@/lib/flows/sign-in/by-passkey";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.passkeyOptions, async ({ use }, { caller }) =>
  mapResult(await (use === "register" ? optionsToAdd(caller) : optionsToUse(caller, use)), (options) => ({
    ...options,
  })),
);
