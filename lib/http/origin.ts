import { isLoopback } from "@/lib/contracts/settings";
import { env } from "@/lib/platform/env";
import { getSettings } from "@/lib/settings/settings";

/** `unstated` is a client that is no browser, or one that has been made to hide where it is. */
export type Provenance = "own" | "allowed" | "foreign" | "unstated";

export function isOwnOrigin(origin: string): boolean {
  if (origin === env().origin) return true;
  // localhost and 127.0.0.1 are one place.
  const [theirs, ours] = [URL.parse(origin), new URL(env().origin)];
  return (
    theirs !== null &&
    isLoopback(theirs) &&
    isLoopback(ours) &&
    theirs.port === ours.port &&
    theirs.protocol === ours.protocol
  );
}

/** Where a request was made from, by the headers that a page cannot forge. */
export async function provenanceOf(headers: Headers): Promise<Provenance> {
  const origin = headers.get("origin");
  if (origin && isOwnOrigin(origin)) return "own";
  if (origin) return (await getSettings()).allowedOrigins.includes(origin) ? "allowed" : "foreign";
  const site = headers.get("sec-fetch-site");
  if (site === "same-origin") return "own";
  return site === "cross-site" || site === "same-site" ? "foreign" : "unstated";
}
