// What a developer's own pages and server actions call.
import { redirect } from "next/navigation";
import { cache } from "react";
import { pathWith } from "@/lib/contracts/destination";
import type { PublicUser } from "@/lib/contracts/user";
import { currentSession } from "@/lib/flows/session";
import { provenanceOf } from "./origin";
import { orUnavailable, pageVisit } from "./page-visit";

/** Next.js lets an action through when it has no Origin header. A cookie must not authorise that. */
async function isForgedAction(headers: Headers): Promise<boolean> {
  const hasBody = headers.has("next-action") || headers.has("content-type");
  return hasBody && !["own", "allowed"].includes(await provenanceOf(headers));
}

/** The signed-in user, or null. Checked against the database, once for each request. */
export const getUser = cache(async (): Promise<PublicUser | null> => {
  const { caller, headers } = await pageVisit();
  if (await orUnavailable(isForgedAction(headers))) return null;
  const session = await orUnavailable(currentSession(caller));
  return session.ok ? session.value.user : null;
});

/** The signed-in user. Anyone else is sent to sign in, and then back to this page. */
export async function requireUser(): Promise<PublicUser> {
  return (await getUser()) ?? redirect(pathWith("/sign-in", { callbackUrl: (await pageVisit()).path }));
}
