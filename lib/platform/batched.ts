import { setImmediate as nextTurn } from "node:timers/promises";

/**
 * Looks up together the ids that are asked for in one turn of the event loop. This is no cache: each caller's
 * lookup starts after its call.
 */
export function batched<Row extends { id: string }>(
  load: (ids: string[]) => Promise<Row[]>,
): (id: string) => Promise<Row | undefined> {
  let batch: { ids: string[]; rows: Promise<Row[]> } | undefined;
  async function loadLater(ids: string[]): Promise<Row[]> {
    await nextTurn();
    batch = undefined;
    return load(ids);
  }
  return async (id) => {
    const ids = batch?.ids ?? [];
    ids.push(id);
    batch ??= { ids, rows: loadLater(ids) };
    return (await batch.rows).find((row) => row.id === id);
  };
}
