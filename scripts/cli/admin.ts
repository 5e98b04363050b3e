import { tellAdmins } from "@/lib/admin/powers";
import { emailInput } from "@/lib/contracts/api/inputs";
import { parseInput } from "@/lib/contracts/parsers/parse";
import { INVITATION_TTL_SECONDS } from "@/lib/contracts/purposes";
import { ok } from "@/lib/contracts/result";
import { later, SECOND } from "@/lib/contracts/time";
import { NOBODY } from "@/lib/engine/caller";
import { transact } from "@/lib/engine/transact";
import { describeFailure } from "@/lib/http/describe-failure";
import { translator } from "@/lib/i18n/translator";
import { withRole } from "@/lib/users/roles";

/** Its mail is left for the running server to send. */
export async function makeAdmin(text: string): Promise<void> {
  const input = parseInput(emailInput, { email: text });
  if (!input.ok) throw new Error(describeFailure(translator("en"), input).fields?.email);
  const { email } = input.value;

  await transact(NOBODY, email, async (unit) => {
    const { user, now } = unit;
    if (user?.role !== "admin")
      unit.queue(
        await tellAdmins(user?.verifiedAt ? "madeAdmin" : "invitedAdmin", { email, by: "npm run cli" }),
      );
    unit.audit({ type: "admin_change", how: "made-admin", detail: "npm run cli" });
    if (user) unit.user = { ...(user.verifiedAt ? withRole(user, "admin") : user), disabledAt: null };
    if (user?.verifiedAt) return ok(`${email} is an admin.`);
    // Nobody gets the role before showing that the mailbox is theirs.
    const expiresAt = later(now, INVITATION_TTL_SECONDS * SECOND);
    unit.invitation = {
      email,
      role: "admin",
      locale: "en",
      createdAt: now,
      expiresAt,
      acceptedAt: null,
      revokedAt: null,
      ownerId: null,
      ownerLeft: false,
      suspended: false,
    };
    return ok(`${email} becomes an admin on signing in within seven days.`);
  }).then((result) => result.ok && console.log(result.value));
}
