// What flows return, as the JSON API presents it.
import type { CodeSentBody } from "@/lib/contracts/endpoints";
import { mapResult, ok, type Result } from "@/lib/contracts/result";
import type { PublicUser } from "@/lib/contracts/user";
import type { Admission } from "@/lib/flows/admit";
import { mustSend, type Asked } from "@/lib/flows/send-challenge";
import { sessionToken } from "@/lib/sessions/sessions";
import { rememberBrowser } from "./cookies";
import type { Visit } from "./visit";

export function successBody(result: Result<unknown>): Result<{ success: true }> {
  return mapResult(result, () => ({ success: true }));
}

export function codeSentBody({ t }: Visit, asked: Result<Asked>): Result<CodeSentBody> {
  return mapResult(mustSend(asked), ({ status, devCode }) => ({
    message: t("code.accepted"),
    expiresIn: status.expiresIn ?? 0,
    resendIn: status.resendIn,
    codeLength: status.codeLength,
    dev_code: devCode,
  }));
}

export async function signedInBody(
  visit: Visit,
  admitted: Result<Admission>,
): Promise<Result<{ success: true; token: string; user: PublicUser }>> {
  if (!admitted.ok) return admitted;
  const { user, session } = admitted.value;
  await rememberBrowser(visit.cookies, user);
  return ok({
    success: true,
    token: await sessionToken.sign({ sub: user.id, sid: session.id }, session.expiresAt),
    user,
  });
}
