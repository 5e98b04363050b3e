import { execFile } from "node:child_process";
import { chmodSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { findProgram, freePort, isRoot } from "./programs";

const DEBIAN_VERSIONS = "/usr/lib/postgresql";

export interface Postgres {
  url: string;
  port: number;
  logFile: string;
  /** Stops it as a crash would, and starts it again. */
  crashAndRestart(whileDown?: () => Promise<void>): Promise<void>;
  stop(): Promise<void>;
}

/** The folder with PostgreSQL's server programs, if they are installed. */
export function findPostgres(): string | undefined {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS).sort().reverse() : [];
  const initdb = findProgram(
    ["initdb"],
    versions.map((version) => join(DEBIAN_VERSIONS, version, "bin")),
  );
  return initdb && dirname(realpathSync(initdb));
}

/** Starts a throwaway cluster on a loopback port. */
export async function startPostgres({ fsync }: { fsync: boolean }): Promise<Postgres> {
  const programs = findPostgres();
  if (!programs) throw new Error("PostgreSQL is not installed. On Debian: apt-get install postgresql");
  const folder = mkdtempSync(join(tmpdir(), "postern-postgres-"));
  const [data, logFile, port] = [join(folder, "data"), join(folder, "log"), await freePort()];
  // PostgreSQL refuses to run as root.
  if (isRoot) chmodSync(folder, 0o777);

  async function run(program: string, ...args: string[]): Promise<void> {
    const path = join(programs ?? "", program);
    const [command, prefix] = isRoot ? ["runuser", ["-u", "postgres", "--", path]] : [path, []];
    await promisify(execFile)(findProgram([command]) ?? command, [...prefix, "-D", data, ...args], {
      cwd: folder,
    });
  }

  const options = `-p ${port} -k ${folder} -c listen_addresses=127.0.0.1 -c fsync=${fsync} -c max_connections=200`;
  const start = (): Promise<void> => run("pg_ctl", "-w", "-l", logFile, "-o", options, "start");
  const halt = (): Promise<void> => run("pg_ctl", "-w", "-m", "immediate", "stop");
  await run("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
  await start();
  return {
    url: `postgresql://postgres@127.0.0.1:${port}/postgres`,
    port,
    logFile,
    crashAndRestart: (whileDown) => halt().then(whileDown).finally(start),
    stop: () => halt().finally(() => rmSync(folder, { recursive: true, force: true })),
  };
}
