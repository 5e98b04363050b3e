// The page on which a sign-in that is proved gives its profile fields.
import type { ProfileInput, StoredProfile } from "@/lib/contracts/profile";
import { fail, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { loadSnapshot } from "@/lib/engine/snapshot";
import { transact } from "@/lib/engine/transact";
import { deletePendingLogin } from "@/lib/sessions/pending-logins";
import type { Entry, SignInOutcome } from "./entry";
import { finishSignIn } from "./finish";
import { pendingFor, pendingToken } from "./pending";

/** What is known so far, while the login is still pending. */
export async function awaitedProfile(
  caller: Caller,
  token: string | undefined,
): Promise<{ email: string; profile: StoredProfile; isNew: boolean } | undefined> {
  const claims = pendingToken.read(token);
  if (!claims) return undefined;
  const snapshot = await loadSnapshot(caller, claims.email);
  const pending = await pendingFor(snapshot, claims);
  if (pending?.awaits !== "profile") return undefined;
  const profile = { ...snapshot.user?.profile, ...pending.proved.chosen?.profile };
  return { email: claims.email, profile, isNew: !snapshot.user?.lastSignInAt };
}

export async function completeProfile(
  caller: Caller,
  token: string | undefined,
  entry: Entry & { profile: ProfileInput },
): Promise<Result<SignInOutcome>> {
  const claims = pendingToken.read(token);
  if (!claims) return fail("unauthenticated");
  return transact(caller, claims.email, async (unit) => {
    const pending = await pendingFor(unit, claims);
    if (pending?.awaits !== "profile" || !claims.pid) return fail("unauthenticated");
    unit.write(deletePendingLogin(claims.pid));
    return finishSignIn(unit, pending.proved, entry);
  });
}
