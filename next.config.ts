import type { NextConfig } from "next";
import { PHASE_DEVELOPMENT_SERVER } from "next/constants";

export default function config(phase: string): NextConfig {
  return {
    agentRules: false,
    devIndicators: false,
    poweredByHeader: false,
    // Or the proxy would see 127.0.0.1 as localhost, and Next.js would take its rewrites for another server's.
    skipProxyUrlNormalize: true,
    allowedDevOrigins: ["127.0.0.1"],
    // A `page.dev.tsx` is a route in development, and is not so much as compiled for production.
    pageExtensions: [...(phase === PHASE_DEVELOPMENT_SERVER ? ["dev.tsx"] : []), "tsx", "ts", "jsx", "js"],
    // Development would otherwise print links' tokens and the arguments of server actions.
    logging: { incomingRequests: false, serverFunctions: false },
    serverExternalPackages: ["nodemailer"],
    // The build scripts and `npm run check` run the type checker themselves.
    typescript: { ignoreBuildErrors: true },
    experimental: {
      agentUpgrade: false,
      // Most servers never need the admin pages or the import in memory.
      preloadEntriesOnStart: false,
      // Room for the user import.
      serverActions: { bodySizeLimit: "5mb" },
    },
    output: process.env.POSTERN_STANDALONE ? "standalone" : undefined,
  };
}
