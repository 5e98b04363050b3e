// Every limit that is not per address. Those are the engine's budgets.
import type { Settings } from "@/lib/contracts/settings";
import { HOUR, MINUTE } from "@/lib/contracts/time";
import { networkOf } from "./ip";

export interface Limit {
  name: "ip_limit" | "global_limit" | "ip_login_limit";
  key: string;
  max: number;
  windowMs: number;
}

/**
 * The limits on asking for mail, in the order they are charged: an IP that is over its own cannot spend everyone's.
 * Owners are counted apart from strangers on the same network, and the global limit is not for them.
 */
export function requestLimits(ip: string | null, stranger: boolean, settings: Settings): Limit[] {
  const key = `${stranger ? "request" : "owner-request"}:${networkOf(ip)}`;
  const limits: Limit[] = [{ name: "ip_limit", key, max: settings.ipRateLimitPerHour, windowMs: HOUR }];
  if (stranger)
    limits.push({
      name: "global_limit",
      key: "global",
      max: settings.globalRateLimitPerMinute,
      windowMs: MINUTE,
    });
  return limits.filter((limit) => limit.max > 0);
}

export function loginLimit(ip: string | null, stranger: boolean): Limit {
  const key = `${stranger ? "login" : "owner-login"}:${networkOf(ip)}`;
  return { name: "ip_login_limit", key, max: 100, windowMs: 15 * MINUTE };
}
