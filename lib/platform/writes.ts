// Writes as values, so that a flow can gather several and commit them in one round trip.
import sql, { bulk, join, raw, type Sql } from "sql-template-tag";
import { memoise } from "@/lib/memoise";
import { preparedQuery, query } from "./db";

/** An INSERT, UPDATE or DELETE that has not run yet. */
export type Write = Sql;

const snakeCase = memoise((field) => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`));
const column = (field: string): Sql => raw(snakeCase(field));

/** Inserts rows that all have the same fields. Table and field names come from code, never from input. */
export function insert<Row extends object>(table: string, rows: Row[]): Write {
  const fields = Object.keys(rows[0] ?? {}) as (keyof Row & string)[];
  const values = rows.map((row) => fields.map((field) => row[field]));
  return sql`INSERT INTO ${raw(table)} (${raw(fields.map(snakeCase).join(", "))}) VALUES ${bulk(values)}`;
}

/** Writes the fields that differ between two versions of a row. */
export function update<Row extends object>(
  table: string,
  key: keyof Row & string,
  before: Row,
  after: Row,
): Write[] {
  const changed = (Object.keys(after) as (keyof Row & string)[]).filter(
    (field) => after[field] !== before[field],
  );
  if (changed.length === 0) return [];
  const assignments = changed.map((field) => sql`${column(field)} = ${after[field]}`);
  return [sql`UPDATE ${raw(table)} SET ${join(assignments)} WHERE ${column(key)} = ${before[key]}`];
}

/** Added to a statement, lets it return before its commit reaches the disk. For writes that a crash may lose. */
export const WITHOUT_FSYNC = sql`set_config('synchronous_commit', 'off', true)`;

const named = (writes: Write[]): Sql =>
  join(writes.map((write, index) => sql`${raw(`w${index}`)} AS (${write})`));

/** Runs the writes as one statement. They all see the same snapshot, so no two may touch the same row. */
export async function commit(writes: Write[]): Promise<void> {
  if (writes.length > 0) await preparedQuery(sql`WITH ${named(writes)} SELECT 1`);
}

/** Like `commit`, for a batch that a crash may lose. It is not prepared: every size would stay on every connection. */
export async function commitBatch(writes: Write[]): Promise<void> {
  await query(sql`WITH ${named(writes)} SELECT ${WITHOUT_FSYNC}`);
}

// division_by_zero (the guard), unique_violation, foreign_key_violation, deadlock_detected.
const LOST_RACE = ["22012", "23505", "23503", "40P01"];

/**
 * Like `commit`, but only if `guard` touches a row and every query in `conditions` finds one; tells whether they
 * did. PostgreSQL runs the guard first, because the main query reads it. With no row that query divides by zero,
 * which abandons the whole statement, so no write has to remember the condition for itself.
 */
export async function commitIf(guard: Write, writes: Write[], conditions: Sql[] = []): Promise<boolean> {
  const hold = join([raw("true"), ...conditions.map((condition) => sql`EXISTS (${condition})`)], " AND ");
  try {
    await preparedQuery(sql`
      WITH ${named([sql`${guard} RETURNING 1`, ...writes])}
      SELECT 1 / count(*) AS won_the_race FROM w0 WHERE ${hold}`);
    return true;
  } catch (error) {
    if (LOST_RACE.includes((error as { code?: string }).code ?? "")) return false;
    throw error;
  }
}
