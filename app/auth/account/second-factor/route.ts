import { endpoints } from "@/lib/contracts/api/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { disableSecondFactor, enableSecondFactor } from "@/lib/flows/account/security";
import { successBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.enableSecondFactor, async (_input, { caller }) =>
  mapResult(await enableSecondFactor(caller), (backupCodes) => ({ backupCodes })),
);

export const DELETE = apiRoute(endpoints.disableSecondFactor, async (_input, { caller }) =>
  successBody(await disableSecondFactor(caller)),
);
