// Every admin query and command is made with `forAdmins`, so no page, action or route can forget the check.
import { recordEvents } from "@/lib/audit/record";
import type { Reason } from "@/lib/contracts/events";
import { fail, type Result } from "@/lib/contracts/result";
import type { PublicUser } from "@/lib/contracts/user";
import type { Caller } from "@/lib/engine/caller";
import { currentSession } from "@/lib/engine/session";
import { transact, type Decision } from "@/lib/engine/transact";
import type { Write } from "@/lib/platform/writes";

export interface Admin {
  caller: Caller;
  user: PublicUser;
}

export async function requireAdminCaller(caller: Caller): Promise<Result<Admin>> {
  const session = await currentSession(caller);
  if (!session.ok) return session;
  const { user } = session.value;
  return user.role === "admin" ? { ok: true, value: { caller, user } } : fail("forbidden");
}

export function forAdmins<Args extends unknown[], T>(
  work: (admin: Admin, ...args: Args) => Promise<Result<T>>,
): (caller: Caller, ...args: Args) => Promise<Result<T>> {
  return async (caller, ...args) => {
    const admin = await requireAdminCaller(caller);
    return admin.ok ? work(admin.value, ...args) : admin;
  };
}

/** A unit of work on someone's address, which the audit log puts down to the admin. */
export function transactAsAdmin<T>(
  admin: Admin,
  email: string,
  change: Reason,
  decide: Decision<T>,
): Promise<Result<T>> {
  return transact(admin.caller, email, async (unit) => {
    unit.attribution = { actorId: admin.user.id };
    const result = await decide(unit);
    if (result.ok) unit.audit({ type: "admin_change", how: change });
    return result;
  });
}

/** The audit row for a change that concerns no one address. */
export function auditChange({ caller, user }: Admin, change: Reason, detail?: string): Write[] {
  const { ip, userAgent } = caller;
  const context = {
    email: user.email,
    userId: user.id,
    actorId: user.id,
    ip,
    userAgent,
    createdAt: new Date(),
  };
  return recordEvents([{ type: "admin_change", how: change, detail }], context);
}
