// The commands that make or change a project. All others work on its database, and are in cli.ts.
import { parseArgs } from "node:util";
import { exitWith } from "./support/exit";

const [name = "", ...args] = process.argv.slice(2);
/** A checkout runs its scripts from its own root. */
const folder = process.env.POSTERN_TYPED_IN ?? process.cwd();

const dryRun = (): boolean =>
  parseArgs({ args, options: { "dry-run": { type: "boolean" } } }).values["dry-run"] ?? false;

const commands = new Map<string, () => Promise<void>>([
  ["init", async () => (await import("./project/init")).init(folder, { dryRun: dryRun() })],
]);

await (commands.get(name)?.() ?? import("./cli")).catch(exitWith);
