// The commands that make or change a project. All others work on its database, and are in cli.ts.
import { parseArgs } from "node:util";
import { exitWith } from "./support/exit";

const [name = "", ...args] = process.argv.slice(2);
/** A checkout runs its scripts from its own root. */
const folder = process.env.POSTERN_TYPED_IN ?? process.cwd();

/** Typed without the `--` after an npm script's name, the flag is taken by npm, which runs the command all the same. */
const dryRun = (): boolean =>
  parseArgs({ args, options: { "dry-run": { type: "boolean" } } }).values["dry-run"] ??
  process.env.npm_config_dry_run === "true";

const commands = new Map<string, () => Promise<void>>([
  ["init", async () => (await import("./project/init")).init(folder, { dryRun: dryRun() })],
  ["create", async () => (await import("./project/create")).create(folder, args)],
  ["upgrade", async () => (await import("./project/upgrade")).upgrade(folder, { dryRun: dryRun() })],
  ["migration", async () => (await import("./project/migration")).writeMigration(args)],
  ["generate", async () => (await import("./project/prisma-client")).generateClient()],
]);

async function runCli(): Promise<void> {
  (await import("./project/prisma-client")).generateMissingClient();
  await import("./cli");
}

await (commands.get(name) ?? runCli)().catch(exitWith);
