// Its own root, or Next.js would take Postern's lockfile, proxy and instrumentation for this app's.
const root = import.meta.dirname;
const config = {
  agentRules: false,
  turbopack: { root },
  outputFileTracingRoot: root,
};

export default config;
