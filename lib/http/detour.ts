import { pathWith } from "@/lib/contracts/parsers/destination";
import type { Failure } from "@/lib/contracts/result";

/** The page that cures a failure, if there is one. It leads back to `path`. */
export function detourFor({ code, action }: Failure, path: string): string | undefined {
  if (code === "unauthenticated") return pathWith("/sign-in", { callbackUrl: path });
  return code === "step_up_required" ? pathWith("/step-up", { action, callbackUrl: path }) : undefined;
}
