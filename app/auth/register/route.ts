import { endpoints } from "@/lib/contracts/endpoints";
import { ok } from "@/lib/contracts/result";
import { checkedDeliveryChannel } from "@/lib/flows/code-status";
import { register } from "@/lib/flows/register";
import { maySkip } from "@/lib/flows/send-challenge";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.register, async (input, { caller }) => {
  const asked = maySkip(await register(caller, input));
  if (!asked.ok) return asked;
  return ok({
    emailVerificationRequired: true as const,
    otpTtlSeconds: asked.value.status.expiresIn ?? 0,
    otpDeliveryChannel: await checkedDeliveryChannel(),
    dev_code: asked.value.devCode,
  });
});
