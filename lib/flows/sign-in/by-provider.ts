// A provider opens the account that its identity is linked to, and makes a new one at a domain for which it is the
// authority. Anything else takes an emailed code.
import { type OutsideIdentity, type Proved, provesOwnership } from "@/lib/contracts/proofs";
import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { codeStatus, type CodeStatus } from "@/lib/engine/code-status";
import { entryRefusal, type Refusal } from "@/lib/engine/eligibility";
import { prove, refuseProven } from "@/lib/engine/prove";
import { sendChallenge, type SentChallenge } from "@/lib/engine/send-challenge";
import { transact } from "@/lib/engine/transact";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { isSignUp } from "@/lib/flows/account/sign-up";
import { missingFactors } from "@/lib/flows/factors/rule";
import type { ProblemKey } from "@/lib/i18n/messages";
import { sha256 } from "@/lib/platform/keys";
import { isListedAdmin } from "@/lib/platform/owners";
import { findIdentity, providerName } from "@/lib/users/identities";
import { isOpen } from "@/lib/users/invitations";
import { mayHostMailbox } from "@/lib/users/mail-authority";
import type { Entry, SignInOutcome } from "./entry";
import { finishSignIn } from "./finish";

type Outcome = SignInOutcome | { next: "connect" };

const SAID: Partial<Record<Refusal, ProblemKey>> = {
  disabled: "accountDisabled",
  registration_closed: "registrationClosed",
  domain_not_allowed: "domainNotAllowed",
  needs_password: "providerHoldsMailbox",
};

function refusalOf(unit: UnitOfWork, proved: Proved): Refusal | undefined {
  const needsPassword = missingFactors(unit.user, unit.settings, proved) === "needs_password";
  return entryRefusal(unit) ?? (needsPassword ? "needs_password" : undefined);
}

function provedBy(unit: UnitOfWork, methods: Proved["methods"], identity: OutsideIdentity): Proved {
  const holdsMailbox = mayHostMailbox(identity, unit.email);
  return {
    methods,
    how: "provider",
    identity: { ...identity, holdsMailbox },
    chosen: { name: identity.name },
  };
}

/** A role that waits for an address goes only to someone who shows that they read its mail. */
function isOpenToNewcomer({ user, invitation, email, now }: UnitOfWork): boolean {
  return isSignUp(user) && !user?.disabledAt && !isOpen(invitation, now) && !isListedAdmin(email);
}

export async function signInWithProvider(
  caller: Caller,
  identity: OutsideIdentity,
  entry: Entry,
): Promise<Result<Outcome>> {
  const email =
    (await findIdentity(identity))?.owner ?? (identity.provesAddress ? identity.email : undefined);
  if (!email) return ok({ next: "connect" });

  return transact<Outcome>(caller, email, async (unit) => {
    // Read again, since the link may have been removed or made in the meantime.
    const linked = await findIdentity(identity);
    if (linked && linked.userId !== unit.user?.id) return fail("conflict");
    const opens = provesOwnership(identity, email)
      ? linked || isOpenToNewcomer(unit)
      : linked && !linked.unproved && unit.user?.verifiedAt;
    if (!opens) return ok({ next: "connect" });

    const proved = provedBy(unit, ["provider"], identity);
    const refusal = refusalOf(unit, proved);
    return refusal
      ? refuseProven(unit, undefined, refusal, SAID[refusal])
      : finishSignIn(unit, proved, entry);
  });
}

/** The code links this identity and no other. */
const bindingOf = ({ issuer, subject }: OutsideIdentity): string => sha256(`${issuer}\n${subject}`);

/** Anyone can have an identity, so one that is not linked yet is no factor for an account that exists. */
async function provedWithCode(unit: UnitOfWork, identity: OutsideIdentity): Promise<Proved> {
  // Asked for every address, so that the time taken does not show who has an account.
  const linked = await findIdentity(identity);
  const counts = isSignUp(unit.user) || linked?.userId === unit.user?.id;
  const methods: Proved["methods"] = counts ? ["provider", "mailbox"] : ["mailbox"];
  return { ...provedBy(unit, methods, identity), purpose: "connect" };
}

export function startConnecting(
  caller: Caller,
  identity: OutsideIdentity,
  email: string,
): Promise<Result<SentChallenge>> {
  return transact(caller, email, async (unit) =>
    sendChallenge(unit, {
      purpose: "connect",
      binding: bindingOf(identity),
      refusal: refusalOf(unit, await provedWithCode(unit, identity)),
      mail: { detail: providerName(identity.provider) },
    }),
  );
}

export function connectingStatus(
  caller: Caller,
  identity: OutsideIdentity,
  email: string,
): Promise<CodeStatus> {
  return codeStatus(caller, email, "connect", bindingOf(identity));
}

export function completeConnecting(
  caller: Caller,
  identity: OutsideIdentity,
  { email, code }: { email: string; code: string },
  entry: Entry,
): Promise<Result<SignInOutcome>> {
  return transact(caller, email, async (unit) => {
    const proof = prove(unit, "connect", { code }, { binding: bindingOf(identity) });
    return proof.ok ? finishSignIn(unit, await provedWithCode(unit, identity), entry) : proof;
  });
}
