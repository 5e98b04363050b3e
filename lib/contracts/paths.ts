// Where Postern's pages are. `paths` in the config moves those under /account and /admin.
import { config, type Config } from "./config";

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

/** Postern's routes, and its pages that stay where they are. A test holds this list to the folders. */
const TAKEN = [
  "/api",
  "/auth",
  "/auth_codes",
  "/postern",
  "/bad-request",
  "/consent",
  "/dev/inbox",
  "/device",
  "/forbidden",
  "/forgot-password",
  "/invitation",
  "/link",
  "/outdated",
  "/register",
  "/sign-in",
  "/sign-out",
  "/step-up",
  "/unavailable",
];

/** What is in the way of `paths`, by key: a path that is the same as the one given, above it or below it. */
export function pathClashes(
  paths: Required<Config>["paths"],
  locales: string[],
): [key: string, taken: string][] {
  return MOVABLE.flatMap((name) => {
    const root = paths[name];
    const others = MOVABLE.filter((other) => other !== name).map((other) => paths[other] ?? `/${other}`);
    const taken = [...TAKEN, ...others, ...locales.map((locale) => `/${locale}`)];
    const clash =
      root && taken.find((path) => `${path}/`.startsWith(`${root}/`) || root.startsWith(`${path}/`));
    return clash ? [[name, clash]] : [];
  });
}
