// A command works out every change first, and then makes all of them or none.
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** New contents by path from the project's root. A path with none is removed. */
export type Changes = Map<string, string | Buffer | undefined>;

export function readIfThere(root: string, path: string): string | undefined {
  return existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined;
}

function put(file: string, content: string | Buffer | undefined, mode?: number): void {
  if (content === undefined) return rmSync(file, { force: true });
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content, { mode });
}

export function applyChanges(root: string, changes: Changes): void {
  const before: Parameters<typeof put>[] = [];
  try {
    for (const [path, content] of changes) {
      const file = join(root, path);
      const old = existsSync(file) ? readFileSync(file) : undefined;
      const mode = old && statSync(file).mode;
      put(file, content);
      before.push([file, old, mode]);
    }
  } catch (error) {
    for (const earlier of before) put(...earlier);
    throw error;
  }
}
