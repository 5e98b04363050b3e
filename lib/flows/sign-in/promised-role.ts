import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { isOpen } from "@/lib/users/invitations";
import { withListedRole, withRole } from "@/lib/users/roles";
import type { User } from "@/lib/users/user";

/** Gives a verified user the role that ADMIN_EMAILS or an open invitation promises, and so accepts the invitation. */
export function withPromisedRole(unit: UnitOfWork, user: User, { byMailbox }: { byMailbox: boolean }): User {
  // An imported password or passkey may be anyone's, so it cannot take up an invitation.
  const invitation =
    (byMailbox || !user.importedAt) && isOpen(unit.invitation, unit.now) ? unit.invitation : undefined;
  if (invitation) unit.invitation = { ...invitation, acceptedAt: unit.now };
  // An invitation gives a role, and never takes one away.
  const raises = invitation && (invitation.role === "admin" || user.role === "user");
  return withListedRole(raises ? withRole(user, invitation.role) : user);
}
