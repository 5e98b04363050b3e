// What flows return, as the JSON API presents it.
import type { z } from "zod";
import type * as output from "@/lib/contracts/api/outputs";
import { mapResult, ok, type Result } from "@/lib/contracts/result";
import { secondsUntil } from "@/lib/contracts/time";
import { maySkip, mustSend, type SentChallenge } from "@/lib/engine/send-challenge";
import type { AwaitingFactor, Entry, SignInOutcome } from "@/lib/flows/sign-in/entry";
import type { RequestContext } from "@/lib/http/request-context";
import { rememberBrowser } from "@/lib/http/signed-cookies";
import { signSession } from "@/lib/sessions/sessions";

type Body<Schema extends z.ZodType> = Result<z.output<Schema>>;

export function successBody(result: Result<unknown>): Body<typeof output.success> {
  return mapResult(result, () => ({ success: true }));
}

export function verifiedBody(result: Result<unknown>): Body<typeof output.verified> {
  return mapResult(result, () => ({ success: true, emailVerified: true }));
}

export function codeSentBody(
  { t }: RequestContext,
  asked: Result<SentChallenge>,
): Body<typeof output.codeSent> {
  return mapResult(mustSend(asked), ({ status, devCode }) => ({
    message: t("code.accepted"),
    expiresIn: status.expiresIn ?? 0,
    resendIn: status.resendIn,
    codeLength: status.codeLength,
    method: status.hasCode ? (status.hasLink ? "both" : "code") : "link",
    dev_code: devCode,
  }));
}

/** What a JSON call asks of a sign-in. */
export function entryOf(input: {
  challenge?: string;
  rememberDevice?: boolean;
  profile?: Entry["profile"];
}): Entry {
  return { pkceChallenge: input.challenge, rememberDevice: input.rememberDevice, profile: input.profile };
}

function pendingBody({ token, sent, expiresAt }: AwaitingFactor): Body<typeof output.signedIn> {
  const pending = { secondFactorRequired: true, pendingToken: token } as const;
  if (!sent)
    return ok({
      ...pending,
      methods: ["totp", "backupCode"],
      expiresIn: secondsUntil(expiresAt, new Date()),
    });
  const allowed = maySkip(ok(sent));
  if (!allowed.ok) return { ...allowed, pendingToken: token };
  return ok({
    ...pending,
    methods: ["code", "backupCode"],
    expiresIn: sent.status.expiresIn ?? 0,
    dev_code: sent.devCode,
  });
}

export function signedInBody(
  context: RequestContext,
  outcome: Result<SignInOutcome>,
): Body<typeof output.signedIn> {
  if (!outcome.ok) return outcome;
  if (outcome.value.next === "profile") throw new Error("Only the pages ask for a profile on its own");
  if (outcome.value.next === "second-factor") return pendingBody(outcome.value);
  const { user, session, authorizationCode = "", trustedDeviceId, backupCodes } = outcome.value;
  rememberBrowser(context.cookies, user.id, trustedDeviceId, session?.id);
  return session
    ? ok({ success: true, token: signSession(user.id, session), user, backupCodes })
    : ok({ code: authorizationCode, backupCodes });
}
