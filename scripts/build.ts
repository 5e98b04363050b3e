import { cpSync, rmSync } from "node:fs";
import { runTool } from "./support/spawn";

const standalone = process.argv.includes("--standalone");

if (!(await runTool("next", ["build"], standalone ? { POSTERN_STANDALONE: "1" } : {}))) process.exit(1);

if (standalone) {
  // Next.js leaves these out of the folder, which should run by itself.
  for (const folder of ["public", ".next/static", "prisma/migrations"]) {
    cpSync(folder, `.next/standalone/${folder}`, { recursive: true });
  }
  // And it copies these in, though the folder goes to other machines.
  for (const file of [".env", ".env.production"]) rmSync(`.next/standalone/${file}`, { force: true });
}
