/** Ends a script with the error's message alone: a stack trace would bury the cure. */
export function exitWith(error: unknown): never {
  console.error(`\n${error instanceof Error ? error.message : String(error)}\n`);
  process.exit(1);
}
