"use server";

import type { Admin } from "@/lib/admin/admin";
import * as invitations from "@/lib/admin/invitations";
import { clearSuppression, unlock } from "@/lib/admin/person";
import * as users from "@/lib/admin/users";
import { roleInput } from "@/lib/contracts/api/admin";
import { emailInput, invitationInput, passkeyIdInput } from "@/lib/contracts/api/inputs";
import type { FormAction } from "@/lib/contracts/form";
import { pathWith } from "@/lib/contracts/parsers/destination";
import { displayEmail } from "@/lib/contracts/parsers/email";
import { mapResult, type Result } from "@/lib/contracts/result";
import { adminAction } from "@/lib/http/pages/admin-action";
import type { FormOutcome } from "@/lib/http/pages/server-action";
import type { Messages } from "@/lib/i18n/messages";

type Done = keyof Messages["person"]["done"];

const toPerson = (email: string, done: Done): FormOutcome => ({
  redirect: pathWith("/admin/users/person", { email, done }),
});

function onPerson(
  command: (admin: Admin, email: string) => Promise<Result<unknown>>,
  done: Done,
): FormAction {
  return adminAction(emailInput, async ({ email }, { admin }) =>
    mapResult(await command(admin, email), () => toPerson(email, done)),
  );
}

export const unlockPerson = onPerson(unlock, "unlocked");
export const mailAgain = onPerson(clearSuppression, "mailResumed");
export const disable = onPerson(
  (admin, email) => users.updateUser(admin, email, { disabled: true }),
  "disabled",
);
export const enable = onPerson(
  (admin, email) => users.updateUser(admin, email, { disabled: false }),
  "enabled",
);
export const endSessions = onPerson(users.endSessions, "sessionsEnded");
export const startReset = onPerson(users.startPasswordReset, "resetStarted");

export const changeRole = adminAction(roleInput, async ({ email, role }, { admin }) =>
  mapResult(await users.updateUser(admin, email, { role }), () => toPerson(email, "roleChanged")),
);

export const removePasskey = adminAction(
  emailInput.extend(passkeyIdInput.shape),
  async ({ email, id }, { admin }) =>
    mapResult(await users.removeUsersPasskey(admin, email, id), () => toPerson(email, "passkeyRemoved")),
);

export const deleteUser = adminAction(emailInput, async ({ email }, { admin }) =>
  mapResult(await users.deleteUser(admin, email), () => ({ redirect: "/admin/users?deleted=1" })),
);

export const invite = adminAction(invitationInput, async (input, { admin, t }) =>
  mapResult(await invitations.invite(admin, input), ({ email }) => ({
    notice: t("users.invited", { email: displayEmail(email) }),
  })),
);

export const revokeInvitation = adminAction(emailInput, async ({ email }, { admin }) =>
  mapResult(await invitations.revokeInvitation(admin, email), () => ({})),
);
