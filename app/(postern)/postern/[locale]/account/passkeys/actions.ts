"use server";

import { passkeyIdInput, passkeyInput, passkeyNameInput } from "@/lib/contracts/api/inputs";
import { pagePath } from "@/lib/contracts/paths";
import { mapResult } from "@/lib/contracts/result";
import { addPasskey, removePasskey, renamePasskey } from "@/lib/flows/factors/manage-passkeys";
import { declineOffer } from "@/lib/flows/factors/passkey-offer";
import { formAction, serverAction } from "@/lib/http/pages/server-action";

export const add = formAction(passkeyInput, async ({ passkey }, { caller, t }) =>
  mapResult(await addPasskey(caller, passkey), () => ({
    redirect: pagePath("/account"),
    flash: t("account.done.passkey"),
  })),
);

export const rename = formAction(passkeyNameInput, async (input, { caller, t }) =>
  mapResult(await renamePasskey(caller, input), () => ({ notice: t("passkeys.renamed") })),
);

export const remove = formAction(passkeyIdInput, async ({ id }, { caller, t }) =>
  mapResult(await removePasskey(caller, id), () => ({
    redirect: pagePath("/account/passkeys"),
    flash: t("person.done.passkeyRemoved"),
  })),
);

export const decline = serverAction(async (_values, { caller }) =>
  mapResult(await declineOffer(caller), () => ({ redirect: pagePath("/account") })),
);
