import { AsyncLocalStorage } from "node:async_hooks";

/** What Next.js would keep for the request in hand: its headers and its cookies. */
export const currentRequest = new AsyncLocalStorage();

/** Work handed to `after()`. With `frozen` it is never started, as in a function that is frozen once it has answered. */
export const background = { work: [], frozen: false };

export function after(work) {
  if (!background.frozen) background.work.push(work());
}

export async function settle() {
  while (background.work.length > 0) await Promise.all(background.work.splice(0));
}
