import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";

// The lock, table and checksum are Prisma's own, so `prisma migrate` accepts this history.
const PRISMA_LOCK = 72707369;
const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id                  varchar(36) PRIMARY KEY,
    checksum            varchar(64) NOT NULL,
    finished_at         timestamptz,
    migration_name      varchar(255) NOT NULL,
    logs                text,
    rolled_back_at      timestamptz,
    started_at          timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

const defaultFolder = (): string => join(process.cwd(), "prisma", "migrations");

export function migrationNames(folder = defaultFolder()): string[] {
  return readdirSync(/* turbopackIgnore: true */ folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
}

/** A connection outside the pool. A failure names the variable at fault. */
export async function connectTo(databaseUrl: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: databaseUrl, connectionTimeoutMillis: 15_000 });
  await client.connect().catch((cause: NodeJS.ErrnoException) => {
    const name =
      databaseUrl === process.env.DATABASE_URL_UNPOOLED?.trim() ? "DATABASE_URL_UNPOOLED" : "DATABASE_URL";
    throw new Error(
      `${name}: cannot connect (${cause.message || cause.code}). Check the URL and the server.`,
    );
  });
  return client;
}

/**
 * Applies pending migrations, all or none, and returns their names. The lock belongs to the transaction, so it
 * holds through PgBouncer too.
 */
export async function migrate(databaseUrl: string, folder = defaultFolder()): Promise<string[]> {
  const client = await connectTo(databaseUrl);
  try {
    await client.query("BEGIN");
    await client.query("SELECT pg_advisory_xact_lock($1)", [PRISMA_LOCK]);
    await client.query(CREATE_HISTORY);
    const { rows } = await client.query<{ migration_name: string; checksum: string }>(
      "SELECT migration_name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL",
    );
    const applied: string[] = [];
    for (const name of migrationNames(folder)) {
      const script = readFileSync(join(folder, name, "migration.sql"), "utf8");
      const checksum = createHash("sha256").update(script).digest("hex");
      const earlier = rows.find((row) => row.migration_name === name);
      if (earlier && earlier.checksum !== checksum) {
        throw new Error(`Migration ${name} was edited after it was applied. Restore it and add a new one.`);
      }
      if (earlier) continue;
      await client.query(script);
      await client.query(
        `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
         VALUES ($1, $2, $3, now(), 1)`,
        [randomUUID(), checksum, name],
      );
      applied.push(name);
    }
    await client.query("COMMIT");
    return applied;
  } finally {
    await client.end();
  }
}
