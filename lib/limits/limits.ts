// Every limit that is counted in `rate_counters`. Those on one address are the engine's budgets.
import type { Settings } from "@/lib/contracts/settings";
import { HOUR, MINUTE } from "@/lib/contracts/time";
import { networkOf } from "./ip";

/** A limit that a refusal in the activity log can name. */
export type LimitName = "ip_limit" | "global_limit" | "ip_guess_limit" | "ip_login_limit";

export interface Limit<Name extends string = string> {
  name: Name;
  key: string;
  /** 0 is no limit. */
  max: number;
  windowMs: number;
}

/** Strangers' requests for mail. A known browser or a holder can only mail its own account, which has its budgets. */
export function requestLimit(ip: string | null, settings: Settings): Limit<LimitName> {
  return {
    name: "ip_limit",
    key: `request:${networkOf(ip)}`,
    max: settings.ipRateLimitPerHour,
    windowMs: HOUR,
  };
}

/** Mails and decoys that strangers have caused. */
export function globalLimit(settings: Settings): Limit<LimitName> {
  return { name: "global_limit", key: "global", max: settings.globalRateLimitPerMinute, windowMs: MINUTE };
}

/** Strangers' wrong codes and links: as many as the codes that the network may ask for would allow. */
export function guessLimit(ip: string | null, settings: Settings): Limit<LimitName> {
  const max = settings.ipRateLimitPerHour * settings.maxAttempts;
  return { name: "ip_guess_limit", key: `guess:${networkOf(ip)}`, max, windowMs: HOUR };
}

/** Wrong passwords. Owners are counted apart from the strangers on their network. */
export function loginLimit(ip: string | null, stranger: boolean): Limit<LimitName> {
  const key = `${stranger ? "login" : "owner-login"}:${networkOf(ip)}`;
  return { name: "ip_login_limit", key, max: 100, windowMs: 15 * MINUTE };
}

/** All that can refuse a caller on this network. */
export function networkLimits(ip: string | null, settings: Settings): Limit<LimitName>[] {
  const logins = [loginLimit(ip, true), loginLimit(ip, false)];
  return [requestLimit(ip, settings), globalLimit(settings), guessLimit(ip, settings), ...logins];
}

/** Refusals that get a row of their own in the activity log. Later ones are only counted. */
export function refusalRowLimit(ip: string | null): Limit {
  return { name: "refusal_rows", key: `refusals:${networkOf(ip)}`, max: 20, windowMs: 10 * MINUTE };
}

/** Steps of a sign-in that send no mail, but store a row or call a provider. */
export function handshakeLimit(ip: string | null, settings: Settings): Limit {
  return {
    name: "handshake_limit",
    key: `handshake:${networkOf(ip)}`,
    max: 20 * settings.ipRateLimitPerHour,
    windowMs: HOUR,
  };
}

/** Codes and tokens that one account has one app ask for. */
export function appTokenLimit(userId: string, clientId: string): Limit {
  return { name: "app_token_limit", key: `app:${userId}:${clientId}`, max: 600, windowMs: HOUR };
}

/** Wrong codes on the page that connects a device, by one account and by its network. */
export function userCodeLimits(userId: string, ip: string | null): Limit[] {
  return [
    { name: "user_code_limit", key: `user-code:${userId}`, max: 10, windowMs: HOUR },
    { name: "user_code_limit", key: `user-code:${networkOf(ip)}`, max: 50, windowMs: HOUR },
  ];
}

export function exportLimit(userId: string): Limit {
  return { name: "export_limit", key: `export:${userId}`, max: 5, windowMs: HOUR };
}

/** For something that works once, such as a solved puzzle. The window must outlast the thing. */
export function singleUse(key: string, windowMs: number): Limit {
  return { name: "single_use", key, max: 1, windowMs };
}
