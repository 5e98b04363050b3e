import { fail, invalid, ok, type Result } from "@/lib/contracts/result";
import { allowsPasswordless } from "@/lib/contracts/settings";
import type { Caller } from "@/lib/engine/caller";
import { prove, refuseProven, type Secret } from "@/lib/engine/prove";
import { sendChallenge, type SentChallenge } from "@/lib/engine/send-challenge";
import type { AddressSnapshot } from "@/lib/engine/snapshot";
import { type Decision, transact } from "@/lib/engine/transact";
import { inNetworksTurn } from "@/lib/limits/password-turns";
import { invitationStanding } from "@/lib/users/invitations";
import { checkNewPassword } from "@/lib/users/password-rules";
import { hashPassword } from "@/lib/users/passwords";
import { hasSecondFactor } from "@/lib/users/user";
import type { Entry, SignInOutcome } from "./entry";
import { finishSignIn } from "./finish";

const PROBLEMS = {
  member: "alreadyMember",
  revoked: "invitationRevoked",
  expired: "invitationExpired",
} as const;

export type InvitationObstacle = keyof typeof PROBLEMS;

/** An invitation's link lives for days, so it must never become a way into an account that is already in use. */
export function invitationObstacle({
  user,
  invitation,
  settings,
  now,
}: AddressSnapshot): InvitationObstacle | undefined {
  if (user?.verifiedAt || hasSecondFactor(user, settings)) return "member";
  const standing = invitation && !user?.disabledAt ? invitationStanding(invitation, now) : "revoked";
  if (standing === "open") return undefined;
  if (standing === "suspended") return "revoked";
  return standing === "accepted" ? "member" : standing;
}

/** The invited person asks for the mail again. The invitation itself lasts no longer for it. */
export function resendInvitation(caller: Caller, email: string): Promise<Result<SentChallenge>> {
  return transact(caller, email, (unit) =>
    sendChallenge(
      unit,
      invitationObstacle(unit)
        ? { purpose: "invite", refusal: "unknown_address" }
        : { purpose: "invite", linkUntil: unit.invitation?.expiresAt },
    ),
  );
}

export function acceptInvitation(
  caller: Caller,
  input: { email: string; password?: string } & Secret,
  entry: Entry,
): Promise<Result<SignInOutcome>> {
  const { password } = input;
  const decide: Decision<SignInOutcome> = async (unit) => {
    const passwordOnly = entry.browser && !allowsPasswordless(unit.settings);
    if (!password && (passwordOnly || unit.settings.secondFactor === "required"))
      return invalid("password", "passwordRequired");
    if (password && !unit.settings.passwordEnabled) return fail("method_disabled");
    const acceptable = password ? await checkNewPassword(password, unit.email, unit.settings) : ok();
    if (!acceptable.ok) return acceptable;

    const proof = prove(unit, "invite", input);
    if (!proof.ok) return proof;
    const obstacle = invitationObstacle(unit);
    if (obstacle) return refuseProven(unit, "invite", `invitation_${obstacle}`, PROBLEMS[obstacle]);

    const passwordHash = password ? await unit.once("hash", () => hashPassword(password)) : null;
    const chosen = { passwordHash };
    return finishSignIn(unit, { methods: ["mailbox"], how: "invitation", purpose: "invite", chosen }, entry);
  };
  return inNetworksTurn(caller.ip, () => transact(caller, input.email, decide));
}
