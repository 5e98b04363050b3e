// What a release of Postern puts in a project.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { filesUnder, toJson } from "./files.mjs";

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

/**
 * @param {string} root A checkout of Postern, or its unpacked package.
 * @param {string} name The project's.
 * @returns {import("./files.mjs").Files}
 */
export function readRelease(root, name) {
  /** @param {string} path */
  const read = (path) => readFileSync(join(root, path));
  const { files: listed, bin, description, ...manifest } = JSON.parse(read("package.json").toString());
  const { prepare, ...scripts } = manifest.scripts;
  const paths = [...listed, "README.md", "LICENSE"].flatMap((entry) => filesUnder(root, entry, LEFT_OUT));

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
