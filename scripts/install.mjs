// Installs the locked dependencies. It is plain JavaScript because on a fresh clone nothing is installed yet.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";

/** These work without their install scripts, and Prisma's would download an engine that Postern does not use. */
const NEED_NO_SCRIPT = ["@prisma/engines", "prisma", "esbuild", "fsevents", "sharp", "unrs-resolver"];

/** @param {string[]} args */
function npm(...args) {
  const { status } = spawnSync("npm", [...args, "--no-audit", "--no-fund"], {
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** It does not after an upgrade of a project with dependencies of its own. */
function lockfileFits() {
  if (!existsSync("package-lock.json")) return false;
  const [manifest, lock] = ["package.json", "package-lock.json"].map((path) =>
    JSON.parse(readFileSync(path, "utf8")),
  );
  return ["dependencies", "devDependencies"].every((kind) =>
    isDeepStrictEqual(manifest[kind], lock.packages[""][kind]),
  );
}

console.error("Installing dependencies…");
npm(lockfileFits() ? "ci" : "install", "--include=dev", "--ignore-scripts", "--loglevel=error");

// The dependencies that you add get their scripts, as far as your npm's own policy allows.
/** @type {{ packages: Record<string, { hasInstallScript?: boolean }> }} */
const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
const withScripts = Object.keys(packages)
  .filter((path) => path && packages[path]?.hasInstallScript && existsSync(path))
  .map((path) => path.split("node_modules/").at(-1) ?? "")
  .filter((name) => !NEED_NO_SCRIPT.includes(name));
if (withScripts.length > 0) npm("rebuild", ...new Set(withScripts));
