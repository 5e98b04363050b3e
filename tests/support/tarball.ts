// The package, packed once for a whole run of the tests.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { eventually } from "./eventually";
import { run } from "./projects";

/** Playwright empties this folder before each run. */
const FOLDER = resolve("test-results/package");

/** The tarball's path. The first worker to ask packs it, and the others wait. */
export async function packedTarball() {
  const packed = join(FOLDER, "packed");
  mkdirSync(resolve("test-results"), { recursive: true });
  if (mkdirSync(FOLDER, { recursive: true })) {
    const draft = mkdirSync(join(FOLDER, "draft"), { recursive: true });
    await run(".", ["npm", "pack", "--pack-destination", draft]).catch((error) => {
      writeFileSync(join(draft, "failed"), `${error.stdout}${error.stderr}`);
    });
    renameSync(draft, packed);
  }
  await eventually("the package to be packed", () => existsSync(packed), 600_000, 500);
  const [name] = readdirSync(packed);
  if (name === "failed") throw new Error(`npm pack failed:\n${readFileSync(join(packed, name), "utf8")}`);
  return join(packed, name);
}
