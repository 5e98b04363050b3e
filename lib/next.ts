// `postern/next`: for next.config.ts and proxy.ts.
export { withPostern } from "./http/package/with-postern";
export { posternProxy } from "./http/proxy/postern-proxy";
export type { ProxyOptions } from "./http/proxy/options";
