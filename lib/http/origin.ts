import { isLoopback } from "@/lib/contracts/settings";
import { env } from "@/lib/platform/env";
import { wwwTwinOf } from "@/lib/platform/env-origins";
import { getSettings } from "@/lib/settings/settings";
import { requestMethod } from "./node-server";

/** `unstated` is a client that is no browser, or one that has been made to hide where it is. */
export type OriginKind = "own" | "allowed" | "foreign" | "unstated";

/** The host that the browser asked for, as far as the proxies in front have kept it. Never build a link from it. */
export function requestedHost(headers: Headers): string {
  return (headers.get("x-forwarded-host")?.split(",")[0] ?? headers.get("host") ?? "").trim().toLowerCase();
}

/** localhost and 127.0.0.1 are one place. */
function isSameLoopback(theirs: URL, ours: URL): boolean {
  return (
    isLoopback(theirs) && isLoopback(ours) && theirs.port === ours.port && theirs.protocol === ours.protocol
  );
}

export function isOwnOrigin(origin: string, headers: Headers): boolean {
  const { origin: ours, aliases } = env();
  if (origin === ours) return true;
  const theirs = URL.parse(origin);
  if (!theirs) return false;
  // Another name is ours only for a request to that same name: www may be a different site, on another server.
  const isAlias = [...aliases, wwwTwinOf(ours)].includes(origin) && theirs.host === requestedHost(headers);
  return isAlias || isSameLoopback(theirs, new URL(ours));
}

/** Where a request was made from, by the headers that a page cannot forge. */
export async function originKindOf(headers: Headers): Promise<OriginKind> {
  const origin = headers.get("origin");
  if (origin && isOwnOrigin(origin, headers)) return "own";
  if (origin) return (await getSettings()).allowedOrigins.includes(origin) ? "allowed" : "foreign";
  const site = headers.get("sec-fetch-site");
  if (site === "same-origin") return "own";
  return site === "cross-site" || site === "same-site" ? "foreign" : "unstated";
}

/** Where the method is unknown: a browser gives every write an Origin, and any other client's has a body. */
function isWrite(headers: Headers): boolean {
  const method = requestMethod(headers);
  if (method) return !["GET", "HEAD", "OPTIONS"].includes(method);
  const hasBody = Number(headers.get("content-length")) > 0 || headers.has("transfer-encoding");
  return hasBody || headers.has("origin") || headers.has("next-action");
}

/** A cookie authorises a write only from a trusted origin. Next.js checks that for actions alone, and only with an Origin. */
export async function isForgedWrite(headers: Headers): Promise<boolean> {
  return isWrite(headers) && !["own", "allowed"].includes(await originKindOf(headers));
}
