import { pathWith } from "@/lib/contracts/parsers/destination";
import { asEmail } from "@/lib/contracts/parsers/email";
import { INVITATION_TTL_SECONDS } from "@/lib/contracts/purposes";
import { fail, invalid, ok } from "@/lib/contracts/result";
import { later, SECOND } from "@/lib/contracts/time";
import type { Role } from "@/lib/contracts/user";
import { mustSend, sendChallenge } from "@/lib/engine/send-challenge";
import type { Locale } from "@/lib/i18n/locales";
import { env } from "@/lib/platform/env";
import { prisma } from "@/lib/platform/prisma";
import { isOpen, type Invitation } from "@/lib/users/invitations";
import { forAdmins, transactAsAdmin } from "./authorise";
import { confirmAdmin, tellAdmins } from "./powers";

/** Inviting again is how an invitation is resent: the new mail replaces the old, and the seven days start over. */
export const invite = forAdmins(
  (admin, { email, role, locale }: { email: string; role?: Role; locale?: Locale }) =>
    transactAsAdmin(admin, email, "invited", async (step) => {
      if (step.user?.disabledAt) return invalid("email", "accountDisabled");
      if (step.user?.verifiedAt) return invalid("email", "alreadyMember");

      const promised = isOpen(step.invitation, step.now) ? step.invitation.role : "user";
      const confirmed = (role ?? promised) === "admin" ? await confirmAdmin(admin) : ok();
      if (!confirmed.ok) return confirmed;

      const mail = {
        detail: env().origin + pathWith("/invitation", { email }),
        locale: locale ?? step.invitation?.locale ?? admin.caller.locale,
      };
      const sent = mustSend(
        await sendChallenge(step, { purpose: "invite", lane: "holder", vouched: true, mail }),
      );
      if (!sent.ok) return sent;
      if (role === "admin" && promised !== "admin")
        step.queue(await tellAdmins("invitedAdmin", { email, by: admin.user.email }));
      step.invitation = {
        email,
        role: role ?? promised,
        locale: mail.locale,
        createdAt: step.now,
        expiresAt: later(step.now, INVITATION_TTL_SECONDS * SECOND),
        acceptedAt: null,
        revokedAt: null,
      };
      return ok(step.invitation);
    }),
);

/** The challenge stays, so that its link can say what became of the invitation. */
export const revokeInvitation = forAdmins((admin, email: string) =>
  transactAsAdmin(admin, email, "invitation-revoked", (step) => {
    if (!isOpen(step.invitation, step.now)) return fail("not_found");
    step.invitation = { ...step.invitation, revokedAt: step.now };
    return ok();
  }),
);

/** The newest hundred. A search finds the others. */
export const listInvitations = forAdmins(async (_admin, search: string = "") => {
  const rows = await prisma().invitation.findMany({
    where: { acceptedAt: null, email: { contains: asEmail(search) ?? search.toLowerCase() } },
    orderBy: { createdAt: "desc" },
    take: 100,
  });
  return ok(rows as Invitation[]);
});
