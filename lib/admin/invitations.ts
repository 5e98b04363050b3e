import sql from "sql-template-tag";
import { asEmail } from "@/lib/contracts/parsers/email";
import { INVITATION_TTL_SECONDS } from "@/lib/contracts/purposes";
import { fail, invalid, ok, type Result } from "@/lib/contracts/result";
import { later, SECOND } from "@/lib/contracts/time";
import type { Role } from "@/lib/contracts/user";
import { mustSend, sendChallenge } from "@/lib/engine/send-challenge";
import type { Locale } from "@/lib/i18n/locales";
import { query } from "@/lib/platform/db";
import { isSuspended } from "@/lib/platform/owners";
import { type Invitation, invitationStanding, isOpen } from "@/lib/users/invitations";
import { type Admin, ownedBy, transactAsAdmin } from "./admin";
import { readPage, type Page } from "./paging";
import { confirmAdmin, tellAdmins } from "./powers";
import { addressHas } from "./search";

/** Inviting again is how an invitation is resent: the new mail replaces the old, and the seven days start over. */
export function invite(
  admin: Admin,
  { email, role, locale }: { email: string; role?: Role; locale?: Locale },
): Promise<Result<Invitation>> {
  return transactAsAdmin(admin, email, "invited", async (unit) => {
    if (unit.user?.disabledAt) return invalid("email", "accountDisabled");
    if (unit.user?.verifiedAt) return invalid("email", "alreadyMember");
    if (unit.suppression) return invalid("email", "suppressed");

    const promised = isOpen(unit.invitation, unit.now) ? unit.invitation.role : "user";
    const confirmed = (role ?? promised) === "admin" ? await confirmAdmin(admin) : ok();
    if (!confirmed.ok) return confirmed;

    const mail = {
      inviter: admin.user && (admin.user.name ?? admin.user.email),
      locale: locale ?? unit.invitation?.locale ?? admin.caller.locale,
    };
    const sent = mustSend(
      await sendChallenge(unit, { purpose: "invite", lane: "holder", sentByAdmin: true, mail }),
    );
    if (!sent.ok) return sent;
    if (role === "admin" && promised !== "admin")
      unit.queue(await tellAdmins("invitedAdmin", { email, by: admin.name }));
    unit.invitation = {
      email,
      role: role ?? promised,
      locale: mail.locale,
      createdAt: unit.now,
      expiresAt: later(unit.now, INVITATION_TTL_SECONDS * SECOND),
      acceptedAt: null,
      revokedAt: null,
      ...ownedBy(admin),
      suspended: false,
    };
    return ok(unit.invitation);
  });
}

/** The challenge stays, so that its link can say what became of the invitation. */
export function revokeInvitation(admin: Admin, email: string): Promise<Result<void>> {
  return transactAsAdmin(admin, email, "invitation-revoked", (unit) => {
    if (!unit.invitation || !["open", "suspended"].includes(invitationStanding(unit.invitation, unit.now)))
      return fail("not_found");
    unit.invitation = { ...unit.invitation, revokedAt: unit.now };
    return ok();
  });
}

/** The mail that went is good again, and none is sent. */
export function adoptInvitation(admin: Admin, email: string): Promise<Result<void>> {
  return transactAsAdmin(admin, email, "invitation-adopted", async (unit) => {
    const { invitation } = unit;
    if (!invitation || invitationStanding(invitation, unit.now) !== "suspended") return fail("not_found");
    if (invitation.role === "admin") {
      const confirmed = await confirmAdmin(admin);
      if (!confirmed.ok) return confirmed;
      unit.queue(await tellAdmins("invitedAdmin", { email, by: admin.name }));
    }
    unit.invitation = { ...invitation, ...ownedBy(admin), suspended: false };
    return ok();
  });
}

/** The newest hundred. A search finds the others. */
export async function listInvitations(_admin: Admin, search: string = ""): Promise<Result<Invitation[]>> {
  return ok(
    await query<Invitation>(sql`
    SELECT *, ${isSuspended("invitations")} FROM invitations
    WHERE accepted_at IS NULL AND ${addressHas(asEmail(search) ?? search)} ORDER BY created_at DESC LIMIT 100`),
  );
}

export async function pageOfInvitations(
  _admin: Admin,
  cursor?: string,
  limit?: number,
): Promise<Result<Page<Invitation>>> {
  const listing = {
    table: "invitations",
    columns: sql`*, email AS id, ${isSuspended("invitations")}`,
    key: "email",
    where: [],
  };
  return ok(await readPage<Invitation & { id: string }>(listing, cursor, limit));
}
