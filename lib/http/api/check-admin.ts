import { requireAdminCaller, type Admin } from "@/lib/admin/admin";
import { isApiKey, requireKey } from "@/lib/admin/keys";
import type { Endpoint } from "@/lib/contracts/api/endpoint";
import { fail, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { bearerToken } from "@/lib/http/request-context";

/** An API key with the endpoint's scope, or an admin's session. */
export async function checkAdmin(
  { scope }: Endpoint,
  caller: Caller,
  headers: Headers,
): Promise<Result<Admin>> {
  const key = bearerToken(headers);
  if (key && isApiKey(key)) return requireKey(caller, key, scope);
  return caller.sessionId ? requireAdminCaller(caller) : fail("unauthenticated");
}
