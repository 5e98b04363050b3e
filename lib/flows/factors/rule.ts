// The second-factor rule. It is written here alone, and `finishSignIn` holds every way in to it.
import type { ProofMethod, Proved } from "@/lib/contracts/proofs";
import type { Settings } from "@/lib/contracts/settings";
import { hasSecondFactor, type User } from "@/lib/users/user";

const AFTER_PASSWORD: ProofMethod[] = ["mailbox", "backup-code"];

/** The factors of which one is still needed, if any. `needs_password` means that no factor would be enough. */
export function missingFactors(
  user: User | null,
  settings: Settings,
  { methods, chosen }: Pick<Proved, "methods" | "chosen">,
): ProofMethod[] | "needs_password" {
  const enrolled = hasSecondFactor(user, settings);
  // A passkey verifies its user, and so is two factors by itself.
  if (methods.includes("passkey") || (!enrolled && settings.secondFactor !== "required")) return [];
  // The mailbox never counts as both factors, so a password chosen just now counts only before enrolment.
  if (!methods.includes("password") && (enrolled || !chosen?.passwordHash)) return "needs_password";
  return methods.some((method) => method !== "password") ? [] : AFTER_PASSWORD;
}
