import sql, { type Sql } from "sql-template-tag";
import type { Role } from "@/lib/contracts/user";
import type { Locale } from "@/lib/i18n/locales";
import { insert, update, type Write } from "@/lib/platform/writes";
import type { Invitation as InvitationRow } from "@/prisma/generated/client";

export interface Invitation extends InvitationRow {
  role: Role;
  locale: Locale;
}

export type InvitationStanding = "open" | "accepted" | "revoked" | "expired";

export function invitationStanding(invitation: InvitationRow, now: Date): InvitationStanding {
  if (invitation.acceptedAt) return "accepted";
  if (invitation.revokedAt) return "revoked";
  return invitation.expiresAt > now ? "open" : "expired";
}

export function isOpen(invitation: Invitation | null, now: Date): invitation is Invitation {
  return invitation !== null && invitationStanding(invitation, now) === "open";
}

/** A subquery for the address's invitation, as one JSON value. */
export function selectInvitation(email: Sql): Sql {
  return sql`SELECT row_to_json(i) FROM invitations i WHERE i.email = ${email}`;
}

export function saveInvitation(before: Invitation | null, after: Invitation | null): Write[] {
  if (!after) return before ? [sql`DELETE FROM invitations WHERE email = ${before.email}`] : [];
  return before ? update("invitations", "email", before, after) : [insert("invitations", [after])];
}
