// What a release of Postern puts in a project.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** @typedef {Map<string, Buffer>} Files By their paths from the project's root, with forward slashes. */

// npm never packs a .gitignore.
const GITIGNORE = `node_modules
.next
/.data
/prisma/generated
/test-results
next-env.d.ts
*.tsbuildinfo
.env
.env.*
!.env.example
/transfer
/users*.csv
`;

/** What is made by a build, and what only serves to make projects. */
const LEFT_OUT =
  /(^|\/)(generated|node_modules|\.next|postern\.mjs)$|^(scripts\/project|tests\/e2e\/project)$/;

/** @param {unknown} value */
export const toJson = (value) => Buffer.from(`${JSON.stringify(value, null, 2)}\n`);

/**
 * @param {string} root
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(root, path) {
  const found = statSync(join(root, path), { throwIfNoEntry: false });
  if (!found || LEFT_OUT.test(path)) return [];
  if (!found.isDirectory()) return [path];
  return readdirSync(join(root, path)).flatMap((name) => filesUnder(root, `${path}/${name}`));
}

/**
 * @param {string} root A checkout of Postern, or its unpacked package.
 * @param {string} name The project's.
 * @returns {Files}
 */
export function readRelease(root, name) {
  /** @param {string} path */
  const read = (path) => readFileSync(join(root, path));
  const { files: listed, bin, description, ...manifest } = JSON.parse(read("package.json").toString());
  const { prepare, ...scripts } = manifest.scripts;
  const paths = [...listed, "README.md", "LICENSE"].flatMap((entry) => filesUnder(root, entry));

  const files = new Map(paths.map((path) => [path, read(path)]));
  files.set(".gitignore", Buffer.from(GITIGNORE));
  files.set("package.json", toJson({ ...manifest, name, scripts, private: true }));
  const lockfile = ["package-lock.json", "scripts/project/lockfile.json"].find((path) =>
    existsSync(join(root, path)),
  );
  if (lockfile) {
    const lock = JSON.parse(read(lockfile).toString());
    const { bin: lockedBin, ...own } = lock.packages[""];
    files.set(
      "package-lock.json",
      toJson({ ...lock, name, packages: { ...lock.packages, "": { ...own, name } } }),
    );
  }
  return files;
}
