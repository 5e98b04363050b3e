import { invite, revokeInvitation } from "@/lib/admin/invitations";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { successBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.invite, async (input, { caller }) =>
  mapResult(await invite(caller, input), ({ email, role, expiresAt }) => ({
    email,
    role,
    expires: expiresAt.toISOString(),
  })),
);

export const DELETE = apiRoute(endpoints.revokeInvitation, async ({ email }, { caller }) =>
  successBody(await revokeInvitation(caller, email)),
);
