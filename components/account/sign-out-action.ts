"use server";

import { ok } from "@/lib/contracts/result";
import { signOut } from "@/lib/engine/session";
import { clearSessionCookie } from "@/lib/http/cookies";
import { serverAction } from "@/lib/http/pages/server-action";

export const signOutAction = serverAction(async (_values, { caller, cookies }) => {
  // A session that has already ended is as good as one ended now.
  await signOut(caller);
  clearSessionCookie(cookies);
  return ok({ redirect: "/sign-in" });
});
