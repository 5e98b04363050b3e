// What `create` writes, and `upgrade` in part: an app whose whole site is built around the package.
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Changes } from "./changes";
import { PACKAGE_ROOT, provideSource, readManifest } from "./dependency";
import * as glue from "./glue";

const TEMPLATE = join(PACKAGE_ROOT, "scripts/project/template");

/** An app starts with the same front page, colours and pictures as Postern alone. */
const FROM_POSTERN = [
  "app/page.tsx",
  "app/not-found.tsx",
  "public/icon.svg",
  "public/mail-mark.png",
  "public/robots.txt",
];

// npm never packs a .gitignore.
const GITIGNORE = `node_modules
.next
/prisma/generated
/test-results
next-env.d.ts
*.tsbuildinfo
.env
.env.*
!.env.example
/users*.csv
`;

export const SCRIPTS = {
  predev: "postern generate",
  dev: "next dev",
  prebuild: "postern generate",
  build: "next build",
  start: "next start",
  pretest: "npm run build",
  test: "playwright test",
  migration: "postern migration",
  cli: "postern",
};

/** At the versions that Postern is tested with. */
function versionsOf(names: string[]): Record<string, string> {
  const { dependencies, devDependencies } = readManifest(PACKAGE_ROOT);
  return Object.fromEntries(
    names.map((name) => [name, dependencies?.[name] ?? devDependencies?.[name] ?? "*"]),
  );
}

export const DEPENDENCIES = versionsOf(["@prisma/client", "next", "next-auth", "react", "react-dom"]);
export const DEV_DEPENDENCIES = versionsOf([
  "@playwright/test",
  "@prisma/schema-engine-wasm",
  "@tailwindcss/postcss",
  "@types/node",
  "@types/react",
  "@types/react-dom",
  "prisma",
  "tailwindcss",
  "typescript",
]);

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

export const byName = (versions: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(versions).sort(([a], [b]) => a.localeCompare(b, "en")));

/** A stylesheet that took Postern's classes from the repository's folder, now taking them from the package. */
export const stylesOnPackage = (css: string): string =>
  css
    .replace(/(?<=@(?:import|reference) +["'])[^"']*components\/postern\.css/g, "postern/tailwind.css")
    .replace(/^@source not "\.\.\/\{docs,tests,scripts,lib\/i18n\}";\r?\n/m, "");

/** Every file but package.json. */
export function appFiles(): Map<string, string | Buffer> {
  const read = (root: string, path: string): [string, Buffer] => [
    path.replaceAll("\\", "/"),
    readFileSync(join(root, path)),
  ];
  const template = readdirSync(TEMPLATE, { recursive: true, encoding: "utf8" });
  return new Map<string, string | Buffer>([
    ...template.filter((path) => statSync(join(TEMPLATE, path)).isFile()).map((path) => read(TEMPLATE, path)),
    ...FROM_POSTERN.map((path) => read(PACKAGE_ROOT, path)),
    ["app/globals.css", stylesOnPackage(readFileSync(join(PACKAGE_ROOT, "app/globals.css"), "utf8"))],
    [".gitignore", GITIGNORE],
    // A migration's checksum must be the same on every system.
    [".gitattributes", "* text=auto eol=lf\n"],
    ["postern.config.ts", glue.CONFIG],
    ["postern.d.ts", glue.TYPES],
    ["proxy.ts", glue.proxyFile()],
    ["instrumentation.ts", glue.INSTRUMENTATION],
    [`app/${glue.PAGES_FILE}.tsx`, glue.pagesFile({ wholeSite: true })],
    [`app/${glue.ROUTES_FILE}.ts`, glue.ROUTES],
  ]);
}

/** What the app depends on as `postern`, and the files that this needs. Nothing is written to the app yet. */
export function packageSource(npmrc = ""): { source: string; files: Changes } {
  const scratch = mkdtempSync(join(tmpdir(), "postern-source-"));
  try {
    const source = provideSource(scratch);
    const files: Changes = new Map();
    const tarball = /^file:(.*)/.exec(source)?.[1];
    if (tarball) files.set(tarball, readFileSync(join(scratch, tarball)));
    else if (!npmrc.includes("allow-git"))
      files.set(".npmrc", `# npm 12 installs Postern from git only with this.\nallow-git=all\n${npmrc}`);
    return { source, files };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
