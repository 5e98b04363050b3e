"use server";

import { answerInput, userCodeInput } from "@/lib/contracts/apps";
import { pathWith } from "@/lib/contracts/parsers/destination";
import { pagePath } from "@/lib/contracts/paths";
import { mapResult } from "@/lib/contracts/result";
import { formAction } from "@/lib/http/pages/server-action";
import { answerDevice, enterUserCode } from "@/lib/oidc/device";

export const enter = formAction(userCodeInput, async ({ userCode }, { caller }) =>
  mapResult(await enterUserCode(caller, userCode), (request) => ({
    redirect: pathWith("/device", { request }),
  })),
);

export const answer = formAction(answerInput, async ({ request, intent }, { caller, t }) =>
  mapResult(await answerDevice(caller, request, intent === "allow"), () => ({
    redirect: pagePath("/account"),
    flash: t(`device.done.${intent}`),
  })),
);
