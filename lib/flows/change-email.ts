// These steps run on the new address, whose budgets they spend as a stranger would.
import sql from "sql-template-tag";
import { voidAddress } from "@/lib/challenges/store";
import { displayEmail } from "@/lib/contracts/email";
import { invalid, ok, type Result } from "@/lib/contracts/result";
import { env } from "@/lib/platform/env";
import { commit } from "@/lib/platform/writes";
import { selectSessionOwner } from "@/lib/sessions/sessions";
import { deleteRegistrations } from "@/lib/users/registrations";
import type { Caller } from "./caller";
import { codeStatus, type CodeStatus } from "./code-status";
import { isDomainAllowed, type Refusal } from "./eligibility";
import { prove, refuseProven } from "./prove";
import { sendChallenge, type Asked } from "./send-challenge";
import { currentSession } from "./session";
import type { Step } from "./step";
import { checkStepUp } from "./step-up";
import { transact } from "./transact";

function takenRefusal({ user }: Step): Refusal | undefined {
  if (user?.disabledAt) return "disabled";
  return user?.verifiedAt ? "already_registered" : undefined;
}

export async function startEmailChange(caller: Caller, email: string): Promise<Result<Asked>> {
  const confirmed = await checkStepUp(caller, "change-email");
  if (!confirmed.ok) return confirmed;
  return transact(caller, email, (step) => {
    if (step.lane === "holder") return invalid("email", "emailUnchanged");
    if (!isDomainAllowed(email, step.settings)) return invalid("email", "domainNotAllowed");
    const binding = caller.sessionId ?? "";
    return sendChallenge(step, {
      purpose: "change-email",
      binding,
      confirmed: true,
      refusal: takenRefusal(step),
    });
  });
}

export function emailChangeStatus(caller: Caller, email: string): Promise<CodeStatus> {
  return codeStatus(caller, email, "change-email", caller.sessionId ?? "");
}

export function completeEmailChange(
  caller: Caller,
  input: { email: string; code: string },
): Promise<Result<void>> {
  const { email } = input;
  return transact(caller, email, async (step) => {
    const session = await currentSession(caller);
    if (!session.ok) return session;
    const { id: sessionId, user } = session.value;

    const proof = prove(step, "change-email", input, { binding: sessionId });
    if (!proof.ok) return proof;
    const refusal = takenRefusal(step);
    if (refusal) return refuseProven(step, "change-email", refusal);

    // An unfinished registration gives way. It goes first, since writes in one statement have no order.
    if (step.user) await commit([sql`DELETE FROM users WHERE id = ${step.user.id} AND verified_at IS NULL`]);
    const role = env().adminEmails.includes(email) ? sql`'admin'` : sql`role`;
    step.dependOn(selectSessionOwner(sessionId, step.now));
    step.write(
      sql`UPDATE users SET email = ${email}, role = ${role} WHERE id = ${user.id}`,
      deleteRegistrations(email),
      ...voidAddress(user.email),
    );
    step.attribution = { userId: user.id };
    step.audit({ type: "account_changed", how: "email-changed" });
    step.notify("email-changed", displayEmail(email), user.email);
    return ok();
  });
}
