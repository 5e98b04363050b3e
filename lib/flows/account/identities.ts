// Linking outside identities to an account, and unlinking them.
import { randomUUID } from "node:crypto";
import sql from "sql-template-tag";
import type { OutsideIdentity } from "@/lib/contracts/proofs";
import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { mayGoPasswordless } from "@/lib/engine/eligibility";
import { transactAsUser } from "@/lib/engine/session";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { missingFactors } from "@/lib/flows/factors/rule";
import { transactConfirmed } from "@/lib/flows/factors/step-up";
import { query } from "@/lib/platform/db";
import { insert } from "@/lib/platform/writes";
import { deletePendingLogins } from "@/lib/sessions/pending-logins";
import { findIdentity, identitiesOf, isProvider, providerName, type Identity } from "@/lib/users/identities";
import { mayHostMailbox } from "@/lib/users/mail-authority";
import type { User } from "@/lib/users/user";

const MAX_IDENTITIES = 20;

/** Only for a caller who has given this account's own proof, or for an account that is made in this unit of work. */
export async function linkIdentity(
  unit: UnitOfWork,
  user: User,
  identity: OutsideIdentity,
  { isNewAccount = false } = {},
): Promise<Result<void>> {
  const { provider, issuer, subject, email = null } = identity;
  const [found, name] = [await findIdentity(identity), providerName(provider)];
  if (found?.userId === user.id)
    return ok(
      unit.write(
        sql`UPDATE identities SET email = ${email}, unproved = false, last_used_at = ${unit.now} WHERE id = ${found.id}`,
      ),
    );

  if (found || (await identitiesOf(user.id)).length >= MAX_IDENTITIES) {
    unit.undo();
    const key = found ? "identityTaken" : "tooManyIdentities";
    return fail("forbidden", { detail: { key, values: { provider: name, max: MAX_IDENTITIES } } });
  }
  const row = { id: randomUUID(), userId: user.id, issuer, subject, provider, email, createdAt: unit.now };
  unit.write(insert("identities", [row]));
  unit.audit({ type: "account_changed", how: "identity-linked", detail: name });
  if (!isNewAccount) unit.notify("identity-linked", name);
  return ok();
}

/** The step-up was checked before the person went to the provider. */
export function connectIdentity(caller: Caller, identity: OutsideIdentity): Promise<Result<void>> {
  return transactAsUser(caller, (unit, user) => linkIdentity(unit, user, identity));
}

function unlink(unit: UnitOfWork, identities: Identity[]): void {
  if (identities.length === 0) return;
  const names = identities.map(({ provider }) => providerName(provider)).join(", ");
  unit.write(sql`DELETE FROM identities WHERE id = ANY(${identities.map(({ id }) => id)})`);
  unit.audit({ type: "account_changed", how: "identity-unlinked", detail: names });
  unit.notify("identity-unlinked", names);
}

/** Unlinks the user's identities: all of them, or those linked since a time. */
export async function unlinkIdentities(unit: UnitOfWork, user: User, since = new Date(0)): Promise<void> {
  unlink(
    unit,
    (await identitiesOf(user.id)).filter(({ createdAt }) => createdAt >= since),
  );
}

function opensAccount(
  { settings }: UnitOfWork,
  user: User,
  { provider, issuer, subject }: Identity,
): boolean {
  const identity = {
    provider,
    issuer,
    subject,
    holdsMailbox: mayHostMailbox({ provider, issuer }, user.email),
  };
  return (
    isProvider(provider) &&
    missingFactors(user, settings, { methods: ["provider"], identity }) !== "needs_password"
  );
}

async function hasOtherWayIn(unit: UnitOfWork, user: User, identities: Identity[]): Promise<boolean> {
  if (mayGoPasswordless(unit) || (user.passwordHash && unit.settings.passwordEnabled)) return true;
  if (identities.some((identity) => opensAccount(unit, user, identity))) return true;
  return (await query(sql`SELECT FROM passkeys WHERE user_id = ${user.id} LIMIT 1`)).length > 0;
}

export function disconnectIdentity(caller: Caller, id: string): Promise<Result<void>> {
  return transactConfirmed(caller, "change-factors", async (unit, user) => {
    const all = await identitiesOf(user.id);
    const others = all.filter((identity) => identity.id !== id);
    if (others.length === all.length) return fail("not_found");
    if (!(await hasOtherWayIn(unit, user, others)))
      return fail("forbidden", { detail: { key: "lastWayIn" } });
    unlink(
      unit,
      all.filter((identity) => identity.id === id),
    );
    // One of them may rest on this identity.
    return ok(unit.write(deletePendingLogins(user.email)));
  });
}
