// Leaving ADMIN_EMAILS counts from the first request. This writes it down, so that the log and the webhooks hear of it.
import sql from "sql-template-tag";
import { ok } from "@/lib/contracts/result";
import { NOBODY } from "@/lib/engine/caller";
import { transact } from "@/lib/engine/transact";
import { query } from "@/lib/platform/db";
import { env } from "@/lib/platform/env";
import { withListedRole } from "@/lib/users/roles";
import type { User } from "@/lib/users/user";

export async function recordListedAdmins(): Promise<void> {
  if (env().preview) return;
  const admins = await query<User>(sql`
    SELECT * FROM users WHERE role = 'admin' AND own_role IS DISTINCT FROM 'admin' AND verified_at IS NOT NULL`);
  for (const { email } of admins.filter((admin) => withListedRole(admin).ownRole !== admin.ownRole)) {
    await transact(NOBODY, email, (unit) => {
      if (unit.user?.role !== "admin") return ok();
      unit.user = withListedRole(unit.user);
      unit.attribution = { actorName: "ADMIN_EMAILS" };
      if (unit.user.role !== "admin") unit.audit({ type: "admin_change", how: "left-admin-list" });
      return ok();
    });
  }
}
