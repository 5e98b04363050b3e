import { pathWith } from "@/lib/contracts/parsers/destination";
import type { Failure } from "@/lib/contracts/result";
import { DAY, later } from "@/lib/contracts/time";
import { lookUp, translator } from "@/lib/i18n/translator";
import { tokenKind } from "@/lib/platform/tokens";

/** An action with no message is shown by its name, but only if this site sent the person: a link could say anything. */
const ownAction = tokenKind<{ action: string }>("action-name");

const hasMessage = (action: string): boolean => Boolean(lookUp(translator("en"), "stepUp.actions", action));

export const mayShowAction = (action: string, named?: string): boolean =>
  hasMessage(action) || ownAction.read(named)?.action === action;

/** The page that cures a failure, if there is one. It leads back to `path`. */
export function detourFor({ code, action = "" }: Failure, path: string): string | undefined {
  if (code === "unauthenticated") return pathWith("/sign-in", { callbackUrl: path });
  if (code !== "step_up_required") return undefined;
  const named = hasMessage(action) ? undefined : ownAction.sign({ action }, later(new Date(), DAY));
  return pathWith("/step-up", { action, callbackUrl: path, named });
}
