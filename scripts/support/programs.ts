import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { delimiter, join } from "node:path";

export const isRoot = process.getuid?.() === 0;

/** The first of these programs that is on PATH, or in the folders given. */
export function findProgram(names: string[], folders: string[] = []): string | undefined {
  const path = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", ...folders];
  return names.flatMap((name) => path.map((folder) => join(folder, name))).find((file) => existsSync(file));
}

/** Installs one of Debian's packages, where that can be done without asking. */
export function installWithApt(name: string): boolean {
  if (!isRoot || !findProgram(["apt-get"])) return false;
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const apt = (...args: string[]): boolean =>
    spawnSync("apt-get", ["-qq", ...args], { env, stdio: ["ignore", "ignore", "inherit"] }).status === 0;
  return apt("update") && apt("install", "-y", "--no-install-recommends", name);
}

export function freePort(): Promise<number> {
  return new Promise((resolve) => {
    const probe = createServer().listen(0, "127.0.0.1", () => {
      const { port } = probe.address() as AddressInfo;
      probe.close(() => resolve(port));
    });
  });
}
