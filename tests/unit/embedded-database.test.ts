import { expect, test } from "vitest";
import { ConfiguredClient } from "@/lib/platform/configured-client";
import { startEmbeddedDatabase } from "@/lib/platform/development/embedded-database";

// The embedded database is PostgreSQL 18, and looks like a pooler to the client.
test("behind a pooler, each kind of query gets its settings and leaves no transaction open", async () => {
  const database = await startEmbeddedDatabase();
  const client = new ConfiguredClient({ connectionString: database.url });
  await client.connect();
  await client.configure({ lock_timeout: "4s" });
  const ask = "SELECT current_setting('lock_timeout') AS wait";
  for (const query of [[ask], [`${ask};`], [`${ask} WHERE $1`, [true]]]) {
    expect((await client.query(...query)).rows).toEqual([{ wait: "4s" }]);
    expect(client.getTransactionStatus()).toBe("I");
  }
  expect(await client.query(`${ask}; ${ask}`)).toHaveLength(2);
  await client.query("BEGIN");
  expect((await client.query(ask)).rows).toEqual([{ wait: "4s" }]);
  await client.end();
  await database.stop();
});
