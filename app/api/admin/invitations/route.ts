import { invite, revokeInvitation } from "@/lib/admin/invitations";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { successBody } from "@/lib/http/api/bodies";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = adminRoute(endpoints.invite, async (input, { admin }) =>
  mapResult(await invite(admin, input), ({ email, role, expiresAt }) => ({
    email,
    role,
    expires: expiresAt.toISOString(),
  })),
);

export const DELETE = adminRoute(endpoints.revokeInvitation, async ({ email }, { admin }) =>
  successBody(await revokeInvitation(admin, email)),
);
