import { invite, revokeInvitation } from "@/lib/admin/invitations";
import { endpoints } from "@/lib/contracts/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { successBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.invite, async (input, { caller }) =>
  mapResult(await invite(caller, input), ({ email, role, expiresAt }) => ({
    email,
    role,
    expires: expiresAt.toISOString(),
  })),
);

export const DELETE = jsonDoor(endpoints.revokeInvitation, async ({ email }, { caller }) =>
  successBody(await revokeInvitation(caller, email)),
);
