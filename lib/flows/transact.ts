import { setTimeout as sleep } from "node:timers/promises";
import type { Result } from "@/lib/contracts/result";
import type { Limit } from "@/lib/limits/limits";
import type { Caller } from "./caller";
import { loadScene } from "./scene";
import { Step } from "./step";

// Every lost race is another caller's win, and the budgets bound how many of those there can be in a row.
const MAX_TRIES = 60;

/** The name under which a step remembers what the request's counters said. */
export const COUNTED = "counted";

export type Decision<T> = (step: Step) => Result<T> | Promise<Result<T>>;

/**
 * Load, decide, commit: two statements, and no lock held between them. A step that loses its race is decided
 * again from fresh state, and no result leaves here before its writes have landed. So the steps on one address
 * happen one after another, on any number of instances.
 */
export async function transact<T>(
  caller: Caller,
  email: string,
  decide: Decision<T>,
  prepaid: Limit[] = [],
): Promise<Result<T>> {
  const memory = new Map<string, Promise<unknown>>();
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const limits = tries === 0 ? prepaid : [];
    const scene = await loadScene(caller, email, limits);
    if (limits.length > 0) memory.set(COUNTED, Promise.resolve(scene.exceeded));
    const step = new Step(caller, scene, memory);
    const result = await decide(step);
    if (await step.commit()) return result;
    await sleep(Math.random() * tries * 2);
  }
  throw new Error(`Lost ${MAX_TRIES} races in a row for one address`);
}
