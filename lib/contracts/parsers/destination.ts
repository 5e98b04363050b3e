export const DEFAULT_DESTINATION = "/account";

/**
 * The path to send someone to after signing in, if `target` stays on `origin`. It is parsed the way a browser
 * would, which sees another host in `//evil.example`, `/\evil.example` and `/\t/evil.example`.
 */
export function safeDestination(target: string | undefined, origin: string): string | undefined {
  if (!target || target.length > 1500 || !/^(\/|https?:)/.test(target)) return undefined;
  const url = URL.parse(target, origin);
  // `/.//evil.example` is ours, but its path alone would not be.
  if (url?.origin !== origin || url.pathname.startsWith("//")) return undefined;
  return url.pathname + url.search + url.hash;
}

export type Query = Record<string, string | undefined>;

/** A path with a query made of the values that are set. */
export function pathWith(path: string, query: Query): string {
  const entries = Object.entries(query).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return entries.length > 0 ? `${path}?${new URLSearchParams(entries)}` : path;
}
