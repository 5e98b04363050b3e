/** @type {import("node:module").ResolveHook} */
export function resolve(specifier, context, next) {
  if (specifier === "server-only") return { url: "data:text/javascript,", shortCircuit: true };
  // Next.js has no map of its exports, so Node wants the file's ending.
  return next(/^next\/.*(?<!\.js)$/.test(specifier) ? `${specifier}.js` : specifier, context);
}
