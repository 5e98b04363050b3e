// Where Postern's pages are. `paths` in the config moves those under /account and /admin.
import { config } from "./config";

const MOVABLE = ["account", "admin"] as const;

/** Replaces the start of a path, which may have a query, if it is these whole segments. */
function moved(path: string, from: string, to: string): string | undefined {
  const rest = path.slice(from.length);
  return path.startsWith(from) && /^($|[/?#])/.test(rest) ? to + rest : undefined;
}

const rootOf = (name: (typeof MOVABLE)[number]): string => config().paths[name] ?? `/${name}`;

/** The address of one of Postern's pages, given its usual one. Every link to a page that can move goes through here. */
export function pagePath(usual: string): string {
  return MOVABLE.map((name) => moved(usual, `/${name}`, rootOf(name))).find(Boolean) ?? usual;
}
