"use server";

import { ok } from "@/lib/contracts/result";
import { clearSessionCookie } from "@/lib/http/cookies";
import { serverAction } from "@/lib/http/pages/server-action";
import { logoutRequest, signOutForApp } from "@/lib/oidc/logout";

export const confirm = serverAction(async ({ request }, { caller, cookies }) => {
  const { clientId, back = "/sign-in" } = logoutRequest.read(request) ?? {};
  await signOutForApp(caller, clientId);
  clearSessionCookie(cookies);
  return ok({ redirect: back });
});
