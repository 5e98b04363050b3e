import { mkdirSync, writeFileSync } from "node:fs";
import { exitWith } from "./support/exit";
import { missingMigration } from "./support/schema-diff";

const name = process.argv[2] ?? "";
if (!/^[a-z0-9_]+$/.test(name)) exitWith("Give a name in snake_case: npm run migration -- add_nickname");

const sql = await missingMigration().catch(exitWith);
if (sql) {
  const folder = `prisma/migrations/${new Date().toISOString().replace(/\D/g, "").slice(0, 14)}_${name}`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/migration.sql`, `${sql.trim()}\n`);
  console.log(`Wrote ${folder}/migration.sql. Read it before you commit it.`);
} else {
  console.log("The migrations already match the models in prisma/.");
}
process.exit(0);
