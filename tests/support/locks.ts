// For tests that stage a race: they hold statements up at a lock, and then let them go. These need a real PostgreSQL.
import pg from "pg";
import { onTestFinished } from "vitest";
import { database, rows } from "./world";

/** A connection of the test's own, with a transaction begun. */
export async function openTransaction() {
  const client = new pg.Client(database.url);
  await client.connect();
  onTestFinished(() => client.end());
  await client.query("BEGIN");
  return client;
}

export async function waitingForLocks() {
  const waiting = await rows(
    "SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()",
  );
  return waiting.length;
}
