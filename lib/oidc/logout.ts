// A sign-out that an app has started. The provider checks the request, and Postern's page asks the person.
import { deleteAppTokens } from "@/lib/apps/records";
import { pathWith } from "@/lib/contracts/parsers/destination";
import { HOUR, later } from "@/lib/contracts/time";
import type { Caller } from "@/lib/engine/caller";
import { currentSession, signOut } from "@/lib/engine/session";
import { tokenKind } from "@/lib/platform/tokens";
import { commit } from "@/lib/platform/writes";
import type { ActiveSession } from "@/lib/sessions/sessions";

/** Signed, so that the page leads only to an address that the provider has found on the app's list. */
export const logoutRequest = tokenKind<{ clientId?: string; back?: string }>("logout");

export function logoutPath(
  clientId: string | undefined,
  params: Record<string, unknown>,
  session?: ActiveSession,
): string {
  const back = URL.parse(String(params.post_logout_redirect_uri));
  if (params.state) back?.searchParams.set("state", String(params.state));
  if (!session) return back?.href ?? "/sign-in";
  return pathWith("/sign-out", {
    request: logoutRequest.sign({ clientId, back: back?.href }, later(new Date(), HOUR)),
  });
}

/** Ends Postern's session, and what the app got in it. Other apps keep their own sessions. */
export async function signOutForApp(caller: Caller, clientId: string | undefined): Promise<void> {
  const session = await currentSession(caller);
  if (!session.ok) return;
  if (clientId) await commit([deleteAppTokens(session.value.user.id, clientId, session.value.id)]);
  await signOut(caller);
}
