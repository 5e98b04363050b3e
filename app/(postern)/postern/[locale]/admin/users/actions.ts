"use server";

import * as invitations from "@/lib/admin/invitations";
import { unlock } from "@/lib/admin/person";
import * as users from "@/lib/admin/users";
import { roleInput } from "@/lib/contracts/api/admin";
import { emailInput, invitationInput, passkeyIdInput } from "@/lib/contracts/api/inputs";
import type { FormAction } from "@/lib/contracts/form";
import { pathWith } from "@/lib/contracts/parsers/destination";
import { displayEmail } from "@/lib/contracts/parsers/email";
import { mapResult, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { adminAction } from "@/lib/http/pages/admin-action";
import type { FormOutcome } from "@/lib/http/pages/server-action";
import type { Messages } from "@/lib/i18n/messages";

type Done = keyof Messages["person"]["done"];

const toPerson = (email: string, done: Done): FormOutcome => ({
  redirect: pathWith("/admin/users/person", { email, done }),
});

function onPerson(
  command: (caller: Caller, email: string) => Promise<Result<unknown>>,
  done: Done,
): FormAction {
  return adminAction(emailInput, async ({ email }, { caller }) =>
    mapResult(await command(caller, email), () => toPerson(email, done)),
  );
}

export const unlockPerson = onPerson(unlock, "unlocked");
export const disable = onPerson(users.disableUser, "disabled");
export const enable = onPerson(users.enableUser, "enabled");
export const endSessions = onPerson(users.endSessions, "sessionsEnded");
export const startReset = onPerson(users.startPasswordReset, "resetStarted");

export const changeRole = adminAction(roleInput, async ({ email, role }, { caller }) =>
  mapResult(await users.changeRole(caller, email, role), () => toPerson(email, "roleChanged")),
);

export const removePasskey = adminAction(
  emailInput.extend(passkeyIdInput.shape),
  async ({ email, id }, { caller }) =>
    mapResult(await users.removeUsersPasskey(caller, email, id), () => toPerson(email, "passkeyRemoved")),
);

export const deleteUser = adminAction(emailInput, async ({ email }, { caller }) =>
  mapResult(await users.deleteUser(caller, email), () => ({ redirect: "/admin/users?deleted=1" })),
);

export const invite = adminAction(invitationInput, async (input, { caller, t }) =>
  mapResult(await invitations.invite(caller, input), ({ email }) => ({
    notice: t("users.invited", { email: displayEmail(email) }),
  })),
);

export const revokeInvitation = adminAction(emailInput, async ({ email }, { caller }) =>
  mapResult(await invitations.revokeInvitation(caller, email), () => ({})),
);
