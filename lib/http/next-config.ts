// What Postern needs of Next.js, and the config of this repository's own app. The package's is in package/with-postern.ts.
import type { NextConfig } from "next";
import { PHASE_DEVELOPMENT_SERVER } from "next/constants";

import { readAppOptions } from "../platform/app-options";

const PAGES = "/((?!auth/|auth_codes|api/|_next/).*)";

/** For your own pages. None of these gets in the way of an ordinary one, and your own `headers()` win over them. */
export const BASIC_HEADERS = [
  {
    source: PAGES,
    headers: [
      { key: "x-content-type-options", value: "nosniff" },
      { key: "x-frame-options", value: "SAMEORIGIN" },
    ],
  },
  {
    source: PAGES,
    has: [{ type: "header" as const, key: "x-forwarded-proto", value: "https" }],
    headers: [{ key: "strict-transport-security", value: "max-age=31536000" }],
  },
];

/** Or the proxy would see 127.0.0.1 as localhost, and Next.js would take its rewrites for another server's. */
export const PROXY_SETTINGS = { skipProxyUrlNormalize: true };

export const EXTERNAL_PACKAGES = ["@electric-sql/pglite", "fast-jwt", "oidc-provider", "tldts"];

export function withPostern(yours: NextConfig = {}): (phase: string) => NextConfig {
  return (phase) => ({
    agentRules: false,
    devIndicators: false,
    poweredByHeader: false,
    allowedDevOrigins: ["127.0.0.1"],
    // Development would otherwise print links' tokens and the arguments of server actions.
    logging: { incomingRequests: false, serverFunctions: false },
    // The build scripts and `npm run check` run the type checker themselves.
    typescript: { ignoreBuildErrors: true },
    output: process.env.POSTERN_STANDALONE ? "standalone" : undefined,
    ...yours,
    headers: async () => [...BASIC_HEADERS, ...((await yours.headers?.()) ?? [])],
    ...PROXY_SETTINGS,
    // A `page.dev.tsx` is a route in development, and is not so much as compiled for production.
    pageExtensions: [
      ...(phase === PHASE_DEVELOPMENT_SERVER ? ["dev.tsx"] : []),
      ...new Set(["tsx", "ts", "jsx", "js", ...(yours.pageExtensions ?? [])]),
    ],
    serverExternalPackages: [...EXTERNAL_PACKAGES, ...(yours.serverExternalPackages ?? [])],
    env: {
      ...yours.env,
      POSTERN_APP: JSON.stringify(readAppOptions(process.cwd())),
      POSTERN_WITHOUT_CONFIG: process.env.POSTERN_WITHOUT_CONFIG ?? "",
    },
    experimental: {
      agentUpgrade: false,
      // Most servers never need the admin pages or the import in memory.
      preloadEntriesOnStart: false,
      // A production server does not read its source maps, and they are a quarter of the build's time.
      ...(phase !== PHASE_DEVELOPMENT_SERVER && {
        turbopackSourceMaps: false,
        turbopackInputSourceMaps: false,
      }),
      ...yours.experimental,
      // Room for the user import. The proxy holds Postern's other forms to much less.
      serverActions: { bodySizeLimit: "5mb", ...yours.experimental?.serverActions },
    },
  });
}
