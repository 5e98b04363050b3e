import { randomBytes } from "node:crypto";
import { subscribe } from "node:diagnostics_channel";
import type { IncomingMessage } from "node:http";
import { parseIp } from "@/lib/limits/ip";
import { env } from "@/lib/platform/env";
import { log } from "@/lib/platform/log";
import { singleton } from "@/lib/platform/singleton";

// Next.js does not expose the socket, and keeps a client's own X-Forwarded-For. So the socket's address travels
// in a header whose name no client can know.
const peer = singleton("peer", () => ({
  header: `x-postern-peer-${randomBytes(12).toString("hex")}`,
  warned: false,
}));

/** Call once at start-up. Node tells of each request before any handler sees it. */
export function stampSocketAddresses(): void {
  const state = peer();
  subscribe("http.server.request.start", (message) => {
    const { headers, socket } = (message as { request: IncomingMessage }).request;
    // Next.js calls itself to follow an action's redirect, and passes the stamp along.
    if (headers[state.header]) return;
    headers[state.header] = socket.remoteAddress;
    if (headers["x-forwarded-for"] && env().trustedProxyHops === 0 && !state.warned) {
      state.warned = true;
      log().warn(
        "A request had X-Forwarded-For, which is ignored. Behind a proxy, set TRUSTED_PROXY_HOPS, or all visitors share one limit.",
      );
    }
  });
}

/** Whether requests have looked proxied although no proxy is trusted. */
export function looksProxied(): boolean {
  return peer().warned;
}

/** Each trusted proxy appends the address it saw, so anything further left is the client's own invention. */
export function clientIp(headers: Headers): string | null {
  const { vercel, trustedProxyHops } = env();
  const hops = vercel ? Math.max(1, trustedProxyHops) : trustedProxyHops;
  const forwarded = hops > 0 ? headers.get("x-forwarded-for")?.split(",").at(-hops) : undefined;
  return parseIp(forwarded) ?? parseIp(headers.get(peer().header));
}
