/**
 * One value for the whole process. Next.js bundles routes, pages and start-up code apart, and reloads them in
 * development, so a module-level variable would exist several times over.
 */
export function singleton<T>(name: string, create: () => T): () => T {
  const key = Symbol.for(`postern.${name}`);
  const store = globalThis as Record<symbol, T | undefined>;
  return () => (store[key] ??= create());
}
