import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { parseEnv } from "node:util";

/** Next.js fills what is unset from the `.env` files, which may name a real database. Set to nothing, those stay out. */
function blankedVariables(): Record<string, string> {
  const files = readdirSync(".").filter((name) => name.startsWith(".env") && statSync(name).isFile());
  const names = files.flatMap((name) => Object.keys(parseEnv(readFileSync(name, "utf8"))));
  return Object.fromEntries(names.map((name) => [name, ""]));
}

/** Runs `next start` in this folder with only these variables, and gives the function that stops it. */
export async function startServer(
  port: number,
  variables: Record<string, string>,
): Promise<() => Promise<void>> {
  const require = createRequire(join(process.cwd(), "package.json"));
  const { bin } = require("next/package.json") as { bin: { next: string } };
  const program = join(require.resolve("next/package.json"), "..", bin.next);
  const { PATH, HOME, SystemRoot, NODE_EXTRA_CA_CERTS } = process.env;
  const child = spawn(process.execPath, [program, "start", "-H", "127.0.0.1", "-p", String(port)], {
    env: {
      ...blankedVariables(),
      PATH,
      HOME,
      SystemRoot,
      NODE_EXTRA_CA_CERTS,
      ...variables,
      NODE_ENV: "production",
    },
  });
  process.once("exit", () => child.kill("SIGKILL"));
  let [output, ended] = ["", false];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const closed = once(child, "close").then(() => void (ended = true));

  // Next.js holds a request back until Postern has migrated, so any answer will do.
  while (!(await fetch(`http://127.0.0.1:${port}/auth/session`).catch(() => undefined))) {
    if (ended) throw new Error(`The app did not start. \`npm test\` builds it first.\n\n${output}`);
    await setTimeout(100);
  }
  return () => (child.kill("SIGKILL"), closed);
}
