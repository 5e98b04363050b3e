import type { Purpose } from "@/lib/contracts/purposes";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { newUser, type User } from "@/lib/users/user";

/** The one place that makes an account, but for the import's bulk insert. It opens nothing until it is verified. */
export function createAccount(unit: UnitOfWork, purpose?: Purpose): User {
  unit.user = newUser(unit.email, unit.caller.locale, unit.now);
  unit.audit({ type: "user_created", purpose });
  return unit.user;
}
