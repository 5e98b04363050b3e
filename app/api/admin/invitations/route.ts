import { invite, pageOfInvitations, revokeInvitation } from "@/lib/admin/invitations";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { mapResult } from "@/lib/contracts/result";
import { successBody } from "@/lib/http/api/bodies";
import { adminRoute } from "@/lib/http/api/route";
import { invitationStanding } from "@/lib/users/invitations";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(adminEndpoints.listInvitations, async ({ cursor, limit }, { admin }) =>
  mapResult(await pageOfInvitations(admin, cursor, limit), ({ rows, older }) => ({
    invitations: rows.map((invitation) => ({
      email: invitation.email,
      role: invitation.role,
      status: invitationStanding(invitation, new Date()),
      createdAt: invitation.createdAt.toISOString(),
      expires: invitation.expiresAt.toISOString(),
    })),
    next: older ?? null,
  })),
);

export const POST = adminRoute(adminEndpoints.invite, async (input, { admin }) =>
  mapResult(await invite(admin, input), ({ email, role, expiresAt }) => ({
    email,
    role,
    expires: expiresAt.toISOString(),
  })),
);

export const DELETE = adminRoute(adminEndpoints.revokeInvitation, async ({ email }, { admin }) =>
  successBody(await revokeInvitation(admin, email)),
);
