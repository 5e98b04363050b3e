import { cooledSince, issue, newChallenge, type Issued, type SendRefusal } from "@/lib/challenges/issue";
import { deriveCode } from "@/lib/challenges/secrets";
import {
  currentChallenge,
  endOf,
  withoutChallenges,
  type Challenge,
  type Lane,
  type Slot,
} from "@/lib/challenges/state";
import { challengeStatus, type ChallengeStatus } from "@/lib/challenges/status";
import type { MailPayload, Notice, QueuedSecret } from "@/lib/contracts/mail";
import { fail, ok, type Result } from "@/lib/contracts/result";
import { HOUR, later } from "@/lib/contracts/time";
import { canMail } from "@/lib/mail/send";
import { noteCodeSent } from "@/lib/mail/suppressions";
import { sendsRealMail } from "@/lib/mail/transport-names";
import { chargeMail, chargeRequest, isFlooded, type MailRequest } from "./charge-request";
import { mayGoPasswordless, type Refusal } from "./eligibility";
import { askFor } from "./prove";
import type { UnitOfWork } from "./unit-of-work";

/** What a stranger may not be told is told to the mailbox. Any other refusal sends nothing. */
const SAID_BY_MAIL: Partial<Record<Refusal, Notice>> = {
  needs_password: "needs-password",
  already_registered: "already-registered",
};

export interface ChallengeRequest extends MailRequest {
  binding?: string;
  lane?: Lane;
  /** Makes the challenge a decoy. */
  refusal?: Refusal;
  /** An admin is sending it. */
  sentByAdmin?: boolean;
  /** The caller can go on without a mail, so holding one back is no failure. */
  optional?: boolean;
  destination?: string;
  registrationId?: string;
  linkUntil?: Date;
  /** More for the mail than the secret. */
  mail?: Partial<MailPayload>;
}

export interface SentChallenge {
  status: ChallengeStatus;
  /** Set when no mail went, but an earlier one can still be used. */
  held?: SendRefusal;
  /** Only under `npm run dev` with no SMTP. */
  devCode?: string;
}

function secretOf(challenge: Challenge, attempts: number): QueuedSecret {
  const { nonce, keyId, email, purpose, codeLength, codeExpiresAt, linkExpiresAt } = challenge;
  const times = {
    codeExpiresAt: codeExpiresAt?.getTime() ?? null,
    linkExpiresAt: linkExpiresAt?.getTime() ?? null,
  };
  return { nonce, keyId, email, purpose, codeLength, attempts, ...times };
}

/**
 * Strangers could spend an address's last send on a notice, which has no link, and so keep its owner out. Such
 * a notice gets a link of its own. No caller has its binding, so strangers see no trace of it.
 */
function rescueLink(unit: UnitOfWork, until: Date): Challenge {
  const purpose = mayGoPasswordless(unit) ? "sign-in" : "reset-password";
  const order = { purpose, lane: "holder", binding: `rescue:${unit.lane}`, decoy: false } as const;
  const link = {
    ...newChallenge(unit.email, order, unit.settings, unit.now),
    codeExpiresAt: null,
    linkExpiresAt: until,
    // Already cooled, or strangers could start a cooldown in the owner's lane.
    sentAt: cooledSince(unit.settings, unit.now),
  };
  const rest = withoutChallenges(unit.address, ({ binding }) => binding === order.binding);
  unit.address = { ...rest, challenges: [...rest.challenges, link] };
  return link;
}

/**
 * An address that has bounced or complained gets one code an hour at strangers' asking. They cannot tell (G5), and
 * the mail with the owner's rescue link always goes (G4).
 */
function isHeldBack(unit: UnitOfWork, { challenge, rescueUntil }: Issued): boolean {
  const { suppression, now } = unit;
  if (!suppression || challenge.lane !== "stranger" || rescueUntil) return false;
  if (suppression.lastCodeAt && suppression.lastCodeAt > later(now, -HOUR)) return true;
  unit.write(noteCodeSent(unit.email, now));
  return false;
}

/** A mail that is held back must not end the code that went. That one lives out its time in a lane that strangers do not see. */
function keepMailedCode(unit: UnitOfWork, { purpose, binding, lane }: Slot): void {
  const live = unit.address.challenges.filter(
    (other) => other.purpose === purpose && other.binding === binding && endOf(other) > unit.now,
  );
  const mailed = live.find(
    (other) =>
      other.lane === lane && other.replaced && +other.sentAt === unit.suppression?.lastCodeAt?.getTime(),
  );
  const challenges = unit.address.challenges.map((other): Challenge =>
    other === mailed ? { ...other, replaced: false, lane: "recovery" } : other,
  );
  unit.address = { ...unit.address, challenges };
}

function queueMail(unit: UnitOfWork, request: ChallengeRequest, issued: Issued, attempts: number): void {
  const { challenge, rescueUntil } = issued;
  const held = isHeldBack(unit, issued) || undefined;
  if (held) keepMailedCode(unit, challenge);
  if (!request.refusal) {
    const sender = request.sentByAdmin && { ip: null, userAgent: null };
    const secret = secretOf(challenge, attempts);
    const draft = { ...request.mail, ...sender, template: request.purpose, secret, held };
    return unit.mail(draft, endOf(challenge), challenge.nonce);
  }
  // A newcomer has no account to be told about, but is no more to be kept out than an owner.
  const notice =
    SAID_BY_MAIL[request.refusal] ?? (rescueUntil && mayGoPasswordless(unit) ? "sign-in" : undefined);
  const secret = notice && rescueUntil ? secretOf(rescueLink(unit, rescueUntil), 0) : undefined;
  unit.mail({ template: notice ?? "none", secret, held }, endOf(challenge), challenge.nonce);
}

/** Makes a challenge and queues its mail, within every limit. */
export async function sendChallenge(
  unit: UnitOfWork,
  request: ChallengeRequest,
): Promise<Result<SentChallenge>> {
  const { purpose, refusal, sentByAdmin, destination, registrationId, linkUntil } = request;
  const slot: Slot = { purpose, lane: request.lane ?? unit.lane, binding: request.binding ?? "" };
  const stranger = slot.lane === "stranger";
  const allowed = stranger ? await chargeRequest(unit, request) : ok();
  if (!allowed.ok) return allowed;
  // The other purposes have no address field, and a login must still get as far as its backup codes.
  const typed = purpose !== "second-factor" && purpose !== "step-up";
  if (typed && !(await canMail(unit.email))) return askFor(unit, "email", "noUnicodeMail");

  const needsLink = stranger && isFlooded(unit);
  const issued = issue(
    unit.address,
    { ...slot, decoy: Boolean(refusal), sentByAdmin, destination, registrationId, linkUntil, needsLink },
    unit.settings,
    unit.now,
  );
  if ("refused" in issued) {
    unit.audit({ type: "code_requested", purpose, failure: issued.refused });
    const earlierMail = !slot.binding || currentChallenge(unit.address, slot);
    if (!earlierMail && !request.optional) return fail("rate_limited", { retryAfter: issued.retryAfter });
    return ok({ status: challengeStatus(unit.address, slot, unit.settings, unit.now), held: issued });
  }

  const charged = stranger ? await chargeMail(unit, request) : ok();
  if (!charged.ok) return charged;

  unit.address = issued.state;
  const status = challengeStatus(unit.address, slot, unit.settings, unit.now);
  queueMail(unit, request, issued, status.guessIn > 0 ? 0 : status.attemptsRemaining);
  unit.audit({ type: "code_requested", purpose, failure: refusal, secret: secretOf(issued.challenge, 0) });

  const showCode = process.env.NODE_ENV === "development" && !sendsRealMail() && !refusal && status.hasCode;
  return ok({ status, devCode: showCode ? deriveCode(issued.challenge) : undefined });
}

/** For callers who asked for a mail outright: holding it back is then a refusal. */
export function mustSend(asked: Result<SentChallenge>): Result<SentChallenge> {
  return asked.ok && asked.value.held
    ? fail("rate_limited", { retryAfter: asked.value.held.retryAfter })
    : asked;
}

/** For calls that answer as usual inside the cooldown, and are refused only at the address's hourly mail limit. */
export function maySkip(asked: Result<SentChallenge>): Result<SentChallenge> {
  return asked.ok && asked.value.held?.refused === "cooldown" ? asked : mustSend(asked);
}
