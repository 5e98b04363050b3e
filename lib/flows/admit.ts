import type { PublicUser } from "@/lib/contracts/user";
import { insertSession, newSession } from "@/lib/sessions/sessions";
import { publicUser, type User } from "@/lib/users/user";
import type { Step } from "./step";

export interface Admission {
  user: PublicUser;
  session: { id: string; expiresAt: Date };
}

/** The last step of every way in. `how` is for the audit log. */
export function admit(step: Step, user: User, how: string): Admission {
  step.user = { ...user, lastSignInAt: step.now };
  const session = newSession(user.id, step.caller, step.settings.sessionDurationDays, step.now);
  step.write(insertSession(session));
  step.audit({ type: "signed_in", how });
  return { user: publicUser(user), session };
}
