import { readFileSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { runSql } from "../support/database";

/** The statements in PostgreSQL's own log, so background work is among them. `work` may say when counting starts. */
export async function statementsDuring(postgres, work) {
  async function logStatements(level) {
    await runSql(postgres.url, `ALTER SYSTEM SET log_statement = '${level}'`);
    await runSql(postgres.url, "SELECT pg_reload_conf()");
    await sleep(300);
  }
  await logStatements("all");
  let start;
  const startHere = () => (start = statSync(postgres.logFile).size);
  startHere();
  await work(startHere);
  const log = readFileSync(postgres.logFile).toString("utf8", start);
  await logStatements("none");
  return log.match(/LOG: +(statement|execute).*/g);
}
