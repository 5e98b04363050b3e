// Compiles the repository into dist/, which is the package. npm runs this before it packs, and when it installs from git.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { entryPoints } from "./package/entry-points";
import { resolveImports } from "./package/resolve-imports";
import { guestStyles } from "./package/styles";
import { runTool } from "./support/spawn";

rmSync("dist", { recursive: true, force: true });
if (!(await runTool("tsc", ["-p", "tsconfig.package.json"]))) process.exit(1);
// The app's own config takes its place.
for (const ending of ["js", "d.ts"]) rmSync(`dist/postern.config.${ending}`);
resolveImports("dist");
cpSync("scripts/support/resolve-like-next.mjs", "dist/scripts/support/resolve-like-next.mjs");

const files = {
  ...entryPoints(),
  "styles.css": await guestStyles(),
  "tailwind.css": `@source "./{app,components}/**/*.js";\n${readFileSync("components/postern.css", "utf8")}`,
};
for (const [name, text] of Object.entries(files)) writeFileSync(`dist/${name}`, text);
