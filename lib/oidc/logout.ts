// A sign-out that an app has started. The provider checks the request, and Postern's page asks the person.
import { pathWith } from "@/lib/contracts/parsers/destination";
import { HOUR, later } from "@/lib/contracts/time";
import { tokenKind } from "@/lib/platform/tokens";
import type { ActiveSession } from "@/lib/sessions/sessions";

/** Signed, so that the page leads only to an address that the provider has found on the app's list. */
export const logoutRequest = tokenKind<{ back?: string }>("logout");

export function logoutPath(params: Record<string, unknown>, session?: ActiveSession): string {
  const back = URL.parse(String(params.post_logout_redirect_uri));
  if (params.state) back?.searchParams.set("state", String(params.state));
  if (!session) return back?.href ?? "/sign-in";
  return pathWith("/sign-out", {
    request: logoutRequest.sign({ back: back?.href }, later(new Date(), HOUR)),
  });
}
