import { getSettings } from "@/lib/settings/settings";
import { requestMethod } from "./node-server";
import { isOwnOrigin } from "./own-origin";

/** `unstated` is a client that is no browser, or one that has been made to hide where it is. */
export type OriginKind = "own" | "allowed" | "foreign" | "unstated";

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
