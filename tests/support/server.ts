import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import { freePort } from "../../scripts/support/programs";
import { eventually } from "./eventually";

export const SECRET = "a-secret-for-tests-that-is-long-enough";
export const ADMIN = "admin@example.com";

// Next.js fills what is unset from a developer's own .env files. Set to nothing, those variables stay out.
const BLANKED = Object.fromEntries(
  readdirSync(".")
    .filter((name) => name.startsWith(".env"))
    .flatMap((name) => Object.keys(parseEnv(readFileSync(name, "utf8"))))
    .map((name) => [name, ""]),
);

/** Starts a program with only the environment given, and keeps what it prints. */
export function startProcess(command, args, { env = {}, ...options } = {}) {
  const { PATH, HOME, NODE_EXTRA_CA_CERTS } = process.env;
  const child = spawn(command, args, {
    env: { ...BLANKED, PATH, HOME, NODE_EXTRA_CA_CERTS, ...env },
    ...options,
  });
  const running = {
    pid: child.pid,
    output: "",
    exited: once(child, "close"),
    signal: (signal) => child.kill(signal),
    stop(signal = "SIGKILL") {
      child.kill(signal);
      return running.exited;
    },
  };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (running.output += text));
  return running;
}

export async function untilServing(running, url, deadlineMs) {
  await eventually(url, async () => (await fetch(url)).ok, deadlineMs).catch((error) => {
    running.signal("SIGKILL");
    throw new Error(`${error.message}\n${running.output}`);
  });
}

/** What `npm start` runs, on the production build. */
export async function startServer(env, { port, cwd, readyPath = "/api/health" } = {}) {
  port ??= await freePort();
  const origin = `http://localhost:${port}`;
  const args = ["node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1"];
  const defaults = { PORT: String(port), AUTH_URL: origin, AUTH_SECRET: SECRET, ADMIN_EMAILS: ADMIN };
  const spawnAgain = () => startProcess(process.execPath, args, { env: { ...defaults, ...env }, cwd });
  const running = spawnAgain();
  await untilServing(running, `http://127.0.0.1:${port}${readyPath}`);
  return Object.assign(running, { origin, port, spawnAgain });
}

export async function runCli(args, env) {
  const running = startProcess(process.execPath, ["scripts/run.mjs", "cli", ...args], {
    env: { AUTH_SECRET: SECRET, POSTERN_WITHOUT_CONFIG: "1", ...env },
  });
  const [status] = await running.exited;
  return { status, output: running.output };
}
