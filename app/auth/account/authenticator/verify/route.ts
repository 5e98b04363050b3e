import { endpoints } from "@/lib/contracts/api/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { completeEnrolment } from "@/lib/flows/factors/authenticator";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.verifyAuthenticator, async ({ code }, { caller }) =>
  mapResult(await completeEnrolment(caller, code), (backupCodes) => ({ backupCodes })),
);
