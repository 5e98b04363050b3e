// What flows return, as the JSON API presents it.
import type { z } from "zod";
import type * as output from "@/lib/contracts/api/outputs";
import { mapResult, ok, type Result } from "@/lib/contracts/result";
import { mustSend, type SentChallenge } from "@/lib/engine/send-challenge";
import type { SignedIn } from "@/lib/flows/sign-in/finish";
import { rememberBrowser } from "@/lib/http/cookies";
import type { RequestContext } from "@/lib/http/request-context";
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

export function signedInBody(
  context: RequestContext,
  finished: Result<SignedIn>,
): Body<typeof output.signedIn> {
  if (!finished.ok) return finished;
  const { user, pass, trustedDeviceId, backupCodes } = finished.value;
  rememberBrowser(context.cookies, user.id, trustedDeviceId);
  return "session" in pass
    ? ok({ success: true, token: signSession(user.id, pass.session), user, backupCodes })
    : ok({ code: pass.authorizationCode, backupCodes });
}
