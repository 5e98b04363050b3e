"use server";

import { ok } from "@/lib/contracts/result";
import { signOut } from "@/lib/engine/session";
import { clearSessionCookie } from "@/lib/http/cookies";
import { serverAction } from "@/lib/http/pages/server-action";
import { logoutRequest } from "@/lib/oidc/logout";

export const confirm = serverAction(async ({ request }, { caller, cookies }) => {
  const { back = "/sign-in" } = logoutRequest.read(request) ?? {};
  await signOut(caller);
  clearSessionCookie(cookies);
  return ok({ redirect: back });
});
