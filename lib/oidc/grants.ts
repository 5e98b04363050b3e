// A grant is one sign-in to one app. Each device has its own, so a stolen refresh token ends only that one's.
import type Provider from "oidc-provider";
import type { Grant } from "oidc-provider";
import { saveConsent } from "@/lib/apps/clients";
import { deleteGrant } from "@/lib/apps/records";
import { ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { transactAsUser } from "@/lib/engine/session";
import { commit } from "@/lib/platform/writes";

export async function saveGrant(
  provider: Provider,
  accountId: string,
  clientId: string,
  scopes: string[],
): Promise<Grant> {
  const grant = new provider.Grant({ accountId, clientId });
  grant.addOIDCScope(scopes.join(" "));
  await grant.save();
  return grant;
}

/** Logs a sign-in to an app. If the session has ended since the grant was saved, the grant goes too (G7). */
export async function recordSignIn(
  caller: Caller,
  client: { id: string; name: string },
  grant: { id: string; scopes: string[] },
): Promise<Result<void>> {
  const recorded = await transactAsUser(caller, (unit, user) => {
    unit.write(saveConsent(user.id, client.id, grant.scopes, unit.now));
    unit.audit({ type: "signed_in", how: "app", detail: client.name });
    return ok();
  });
  if (!recorded.ok) await commit([deleteGrant(grant.id)]);
  return recorded;
}
