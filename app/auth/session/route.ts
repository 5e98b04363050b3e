import { endpoints } from "@/lib/contracts/api/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { currentSession } from "@/lib/engine/session";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = apiRoute(endpoints.session, async (_input, { caller }) =>
  mapResult(await currentSession(caller), ({ user, expiresAt }) => ({
    user,
    expires: expiresAt.toISOString(),
  })),
);
