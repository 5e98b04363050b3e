import sql from "sql-template-tag";
import { UnitOfWork } from "@/lib/engine/unit-of-work";
import { loadPrisma } from "@/lib/platform/load-prisma";
import type { User } from "@/lib/users/user";

/** Removes the user's passkey with this id, or those added since a time, or else all. Says whether there was any. */
export async function removePasskeys(
  unit: UnitOfWork,
  user: User,
  { id, since }: { id?: string; since?: Date } = {},
): Promise<boolean> {
  const prisma = await loadPrisma();
  const passkeys = await prisma.passkey.findMany({
    where: { id, userId: user.id, createdAt: { gte: since } },
  });
  if (passkeys.length === 0) return false;

  unit.write(sql`DELETE FROM passkeys WHERE id = ANY(${passkeys.map((passkey) => passkey.id)})`);
  unit.audit({ type: "account_changed", how: "passkey-removed" });
  unit.notify("passkey-removed", passkeys.map(({ name }) => name).join("”, “"));
  return true;
}
