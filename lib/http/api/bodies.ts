// What flows return, as the JSON API presents it.
import type { z } from "zod";
import type * as output from "@/lib/contracts/api/outputs";
import { mapResult, ok, type Result } from "@/lib/contracts/result";
import { mustSend, type Asked } from "@/lib/engine/send-challenge";
import type { Admission } from "@/lib/flows/sign-in/finish";
import { rememberBrowser } from "@/lib/http/cookies";
import type { Visit } from "@/lib/http/request-context";
import { signSession } from "@/lib/sessions/sessions";

type Body<Schema extends z.ZodType> = Result<z.output<Schema>>;

export function successBody(result: Result<unknown>): Body<typeof output.success> {
  return mapResult(result, () => ({ success: true }));
}

export function verifiedBody(result: Result<unknown>): Body<typeof output.verified> {
  return mapResult(result, () => ({ success: true, emailVerified: true }));
}

export function codeSentBody({ t }: Visit, asked: Result<Asked>): Body<typeof output.codeSent> {
  return mapResult(mustSend(asked), ({ status, devCode }) => ({
    message: t("code.accepted"),
    expiresIn: status.expiresIn ?? 0,
    resendIn: status.resendIn,
    codeLength: status.codeLength,
    method: status.hasCode ? (status.hasLink ? "both" : "code") : "link",
    dev_code: devCode,
  }));
}

export function signedInBody(visit: Visit, admitted: Result<Admission>): Body<typeof output.signedIn> {
  if (!admitted.ok) return admitted;
  const { user, pass, trustedDeviceId, backupCodes } = admitted.value;
  rememberBrowser(visit.cookies, user.id, trustedDeviceId);
  return "session" in pass
    ? ok({ success: true, token: signSession(user.id, pass.session), user, backupCodes })
    : ok({ code: pass.authorizationCode, backupCodes });
}
