// Who may do what. A refusal's reason is for the audit log: the caller gets a decoy, and is told nothing.
import { domainOf } from "@/lib/contracts/parsers/email";
import { allowsPasswordless, type Settings } from "@/lib/contracts/settings";
import { env } from "@/lib/platform/env";
import { isOpen } from "@/lib/users/invitations";
import { needsPassword } from "@/lib/users/user";
import type { AddressSnapshot } from "./snapshot";

type EntryRefusal = "disabled" | "registration_closed" | "domain_not_allowed";

export type Refusal = EntryRefusal | "needs_password" | "already_registered" | "unknown_address";

export function isDomainAllowed(email: string, { allowedEmailDomains }: Settings): boolean {
  return allowedEmailDomains.length === 0 || allowedEmailDomains.includes(domainOf(email));
}

/** Why the address may neither use an account nor open one. An unfinished registration is still a newcomer. */
export function entryRefusal({
  user,
  invitation,
  address: { email },
  settings,
  now,
}: AddressSnapshot): EntryRefusal | undefined {
  if (user?.disabledAt) return "disabled";
  if (user?.verifiedAt || user?.importedAt) return undefined;
  if (isOpen(invitation, now) || env().adminEmails.includes(email)) return undefined;
  if (!settings.allowNewUserRegistration) return "registration_closed";
  return isDomainAllowed(email, settings) ? undefined : "domain_not_allowed";
}

/** The mailbox never counts as both factors. */
export function passwordlessRefusal(snapshot: AddressSnapshot): Refusal | undefined {
  return (
    entryRefusal(snapshot) ?? (needsPassword(snapshot.user, snapshot.settings) ? "needs_password" : undefined)
  );
}

/** Whether the address could sign in by a mail alone. */
export function mayGoPasswordless(snapshot: AddressSnapshot): boolean {
  return allowsPasswordless(snapshot.settings) && !passwordlessRefusal(snapshot);
}
