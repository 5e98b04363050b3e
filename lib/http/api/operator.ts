import { fail, type Failure } from "@/lib/contracts/result";
import { bearerToken, type RequestContext } from "@/lib/http/request-context";
import { env } from "@/lib/platform/env";
import { sameSecret } from "@/lib/platform/keys";

/** A route whose token is not set does not exist in production, and is open in development. */
export function refuseOperator({ headers }: RequestContext, token: string | undefined): Failure | undefined {
  if (!token) return env().production ? fail("not_found") : undefined;
  return sameSecret(bearerToken(headers) ?? "", token) ? undefined : fail("unauthenticated");
}
