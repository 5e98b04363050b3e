// The entry to every script. It is plain JavaScript because on a fresh clone nothing is installed yet.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/**
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
function run(command, args, env = {}) {
  const { status } = spawnSync(command, args, {
    stdio: ["ignore", 2, 2],
    env: { ...process.env, ...env },
    shell: command === "npm" && process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} path */
const digestOf = (path) => createHash("sha256").update(readFileSync(path)).digest("hex");

/** @param {string} path */
const readIfThere = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);

function install() {
  const installed = statSync("node_modules/.package-lock.json", { throwIfNoEntry: false });
  const stamp = "node_modules/.postern-lock";
  const lock = digestOf("npm-shrinkwrap.json");
  const current =
    installed &&
    (readIfThere(stamp) === lock || installed.mtimeMs >= statSync("npm-shrinkwrap.json").mtimeMs);
  if (!current || !existsSync("node_modules/tsx")) {
    // A server may be running from these very files.
    if (installed && process.argv[2] === "cli") {
      console.error(
        "The dependencies are old or incomplete. Stop the server, and run `npm ci --include=dev --ignore-scripts`.",
      );
      process.exit(1);
    }
    console.error("Installing dependencies…");
    // No dependency needs its install script, and Prisma's would download an engine that Postern does not use.
    run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"]);
  }
  if (readIfThere(stamp) !== lock) writeFileSync(stamp, lock);
}

function generatePrismaClient() {
  const stamp = "prisma/generated/.source";
  const source = digestOf("prisma/schema.prisma") + digestOf("node_modules/prisma/package.json");
  if (readIfThere(stamp) === source) return;
  // `generate` only checks that the engine exists, so any executable can stand in for it.
  run(process.execPath, ["node_modules/prisma/build/index.js", "generate", "--no-hints"], {
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: "1",
  });
  writeFileSync(stamp, source);
}

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
process.env.NEXT_TELEMETRY_DISABLED ??= "1";
install();
generatePrismaClient();

const [script] = process.argv.splice(2, 1);
const { register } = await import("tsx/esm/api");
register();
await import(`./${script}.ts`);
