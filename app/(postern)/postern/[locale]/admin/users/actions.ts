"use server";

import type { Admin } from "@/lib/admin/admin";
import * as invitations from "@/lib/admin/invitations";
import { clearSuppression, unlock } from "@/lib/admin/person";
import * as users from "@/lib/admin/users";
import { changeManyInput, roleInput } from "@/lib/contracts/api/admin";
import { emailInput, invitationInput, passkeyIdInput } from "@/lib/contracts/api/inputs";
import type { FormAction } from "@/lib/contracts/form";
import { pathWith } from "@/lib/contracts/parsers/destination";
import { displayEmail } from "@/lib/contracts/parsers/email";
import { flag, optional } from "@/lib/contracts/parsers/fields";
import { parseInput } from "@/lib/contracts/parsers/parse";
import { pagePath } from "@/lib/contracts/paths";
import { invalid, mapResult, ok, type Result } from "@/lib/contracts/result";
import { adminAction, adminServerAction } from "@/lib/http/pages/admin-action";
import { doneHere, type FormOutcome } from "@/lib/http/pages/server-action";
import type { Messages } from "@/lib/i18n/messages";
import type { Translator } from "@/lib/i18n/translator";

type Done = keyof Messages["person"]["done"];

const toPerson = (t: Translator, email: string, done: Done): FormOutcome => ({
  redirect: pathWith(pagePath("/admin/users/person"), { email }),
  flash: t(`person.done.${done}`),
});

function onPerson(
  command: (admin: Admin, email: string) => Promise<Result<unknown>>,
  done: Done,
): FormAction {
  return adminAction(emailInput, async ({ email }, { admin, t }) =>
    mapResult(await command(admin, email), () => toPerson(t, email, done)),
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
export const removeAuthenticator = onPerson(users.removeUsersAuthenticator, "authenticatorRemoved");
export const startReset = onPerson(users.startPasswordReset, "resetStarted");

export const changeRole = adminAction(roleInput, async ({ email, role }, { admin, t }) =>
  mapResult(await users.updateUser(admin, email, { role }), () => toPerson(t, email, "roleChanged")),
);

export const removePasskey = adminAction(
  emailInput.extend(passkeyIdInput.shape),
  async ({ email, id }, { admin, t }) =>
    mapResult(await users.removeUsersPasskey(admin, email, id), () => toPerson(t, email, "passkeyRemoved")),
);

export const deleteUser = adminAction(emailInput, async ({ email }, { admin, t }) =>
  mapResult(await users.deleteUser(admin, email), () => ({
    redirect: pagePath("/admin/users"),
    flash: t("users.deleted"),
  })),
);

export const invite = adminAction(
  invitationInput.extend({ confirmAdmin: optional(flag) }),
  async (input, context) =>
    input.role === "admin" && !input.confirmAdmin
      ? invalid("confirmAdmin", "mustTick")
      : doneHere(
          context,
          await invitations.invite(context.admin, input),
          context.t("users.invited", { email: displayEmail(input.email) }),
        ),
);

export const revokeInvitation = adminAction(emailInput, async ({ email }, context) =>
  doneHere(
    context,
    await invitations.revokeInvitation(context.admin, email),
    context.t("users.revoked", { email: displayEmail(email) }),
  ),
);

export const adoptInvitation = adminAction(emailInput, async ({ email }, context) =>
  doneHere(context, await invitations.adoptInvitation(context.admin, email), context.t("admin.adopted")),
);

/** Changes each user by itself, and says how many it could. It leaves out the admin's own account. */
export const changeMany = adminServerAction(async (values, context) => {
  const { admin, t, userId } = context;
  const ids = Object.keys(values).flatMap((name) => /^user\.([0-9a-f-]{36})$/.exec(name)?.[1] ?? []);
  const input = parseInput(changeManyInput, values);
  if (!input.ok) return input;
  if (ids.length === 0) return ok({ error: t("users.selectSome") });
  const { change } = input.value;
  let done = 0;
  for (const id of ids.filter((other) => other !== userId)) {
    const result = await (change === "endSessions"
      ? users.endSessions(admin, { id })
      : users.updateUser(admin, { id }, { disabled: change === "disable" }));
    if (result.ok) done++;
    // Doing the earlier ones again changes nothing.
    else if (result.code === "step_up_required") return result;
  }
  return doneHere(context, ok(), t("users.changedMany", { done, count: ids.length }));
});
