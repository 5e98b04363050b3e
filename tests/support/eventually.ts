import { setTimeout as sleep } from "node:timers/promises";

/** Waits until `look` finds something. The deadline only ends a test that has already failed. */
export async function eventually(what, look, deadlineMs = 60_000, everyMs = 25) {
  const start = performance.now();
  while (performance.now() - start < deadlineMs) {
    const found = await Promise.resolve()
      .then(look)
      .catch(() => undefined);
    if (found) return found;
    await sleep(everyMs);
  }
  throw new Error(`Gave up waiting for ${what}`);
}

/** `Promise.withResolvers`, which Node 20 lacks. */
export function withResolvers() {
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  return { promise, resolve };
}
