// A provider's word opens the account that its identity is linked to, or makes a new one. Anything else takes a code.
import type { OutsideIdentity, Proved } from "@/lib/contracts/proofs";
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
import { env } from "@/lib/platform/env";
import { sha256 } from "@/lib/platform/keys";
import { findIdentity, providerName } from "@/lib/users/identities";
import { isOpen } from "@/lib/users/invitations";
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
  const holdsMailbox = identity.holdsMailbox && identity.email === unit.email;
  return {
    methods,
    how: "provider",
    identity: { ...identity, holdsMailbox },
    chosen: { name: identity.name },
  };
}

/** A role that waits for an address goes only to someone who shows that they read its mail. */
function isOpenToNewcomer({ user, invitation, email, now }: UnitOfWork): boolean {
  return (
    isSignUp(user) && !user?.disabledAt && !isOpen(invitation, now) && !env().adminEmails.includes(email)
  );
}

export async function signInWithProvider(
  caller: Caller,
  identity: OutsideIdentity,
  entry: Entry,
): Promise<Result<Outcome>> {
  const email = (await findIdentity(identity))?.owner ?? (identity.verified ? identity.email : undefined);
  if (!email) return ok({ next: "connect" });

  return transact<Outcome>(caller, email, async (unit) => {
    // Read again, since the link may have been removed or made in the meantime.
    const linked = await findIdentity(identity);
    if (linked && linked.userId !== unit.user?.id) return fail("conflict");
    if (!linked && !(identity.verified && identity.email === email && isOpenToNewcomer(unit)))
      return ok({ next: "connect" });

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
function provedWithCode(unit: UnitOfWork, identity: OutsideIdentity): Proved {
  const methods: Proved["methods"] = isSignUp(unit.user) ? ["provider", "mailbox"] : ["mailbox"];
  return { ...provedBy(unit, methods, identity), purpose: "connect" };
}

export function startConnecting(
  caller: Caller,
  identity: OutsideIdentity,
  email: string,
): Promise<Result<SentChallenge>> {
  return transact(caller, email, (unit) =>
    sendChallenge(unit, {
      purpose: "connect",
      binding: bindingOf(identity),
      refusal: refusalOf(unit, provedWithCode(unit, identity)),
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
  return transact(caller, email, (unit) => {
    const proof = prove(unit, "connect", { code }, { binding: bindingOf(identity) });
    return proof.ok ? finishSignIn(unit, provedWithCode(unit, identity), entry) : proof;
  });
}
