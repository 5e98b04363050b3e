// A command works out every change first, and then makes all of them or none.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** New contents by path from the project's root. A path with none is removed. */
export type Changes = Map<string, string | Buffer | undefined>;

export function readIfThere(root: string, path: string): string | undefined {
  return existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined;
}

function put(file: string, content: string | Buffer | undefined): void {
  if (content === undefined) return rmSync(file, { force: true });
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

export function applyChanges(root: string, changes: Changes): void {
  const before: Changes = new Map();
  try {
    for (const [path, content] of changes) {
      const file = join(root, path);
      const old = existsSync(file) ? readFileSync(file) : undefined;
      put(file, content);
      before.set(file, old);
    }
  } catch (error) {
    for (const [file, content] of before) put(file, content);
    throw error;
  }
}
