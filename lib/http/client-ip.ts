import { parseIp } from "@/lib/limits/ip";
import { env } from "@/lib/platform/env";
import { socketAddress } from "./node-server";

/** Each trusted proxy appends the address it saw, so anything further left is the client's own invention. */
export function clientIp(headers: Headers): string | null {
  const { vercel, trustedProxyHops } = env();
  const hops = vercel ? Math.max(1, trustedProxyHops) : trustedProxyHops;
  const forwarded = hops > 0 ? headers.get("x-forwarded-for")?.split(",").at(-hops) : undefined;
  return parseIp(forwarded) ?? parseIp(socketAddress(headers));
}
