import { endpoints } from "@/lib/contracts/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { currentSession } from "@/lib/flows/session";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.session, async (_input, { caller }) =>
  mapResult(await currentSession(caller), ({ user, expiresAt }) => ({
    user,
    expires: expiresAt.toISOString(),
  })),
);
