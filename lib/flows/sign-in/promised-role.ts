import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { env } from "@/lib/platform/env";
import { isOpen } from "@/lib/users/invitations";
import type { User } from "@/lib/users/user";

/** Gives a verified user the role that ADMIN_EMAILS or an open invitation promises, and so accepts the invitation. */
export function withPromisedRole(unit: UnitOfWork, user: User, { byMailbox }: { byMailbox: boolean }): User {
  if (user.vouchedAt) return user;
  // An imported password or passkey may be anyone's, so it cannot take up an invitation.
  const invitation =
    (byMailbox || !user.importedAt) && isOpen(unit.invitation, unit.now) ? unit.invitation : undefined;
  if (invitation) unit.invitation = { ...invitation, acceptedAt: unit.now };
  const admin = invitation?.role === "admin" || env().adminEmails.includes(user.email);
  if (admin) return { ...user, role: "admin" };
  // An invitation gives a role, and never takes one away.
  return invitation && user.role === "user" ? { ...user, role: invitation.role } : user;
}
