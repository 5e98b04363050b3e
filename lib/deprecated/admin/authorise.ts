import { requireAdminCaller, type Admin } from "@/lib/admin/admin";
import type { Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";

/** @deprecated Take an `Admin`, which `requireAdminCaller` in `@/lib/admin/admin` gives. */
export function forAdmins<Args extends unknown[], T>(
  work: (admin: Admin, ...args: Args) => Promise<Result<T>>,
): (caller: Caller, ...args: Args) => Promise<Result<T>> {
  return async (caller, ...args) => {
    const admin = await requireAdminCaller(caller);
    return admin.ok ? work(admin.value, ...args) : admin;
  };
}
