import { chownSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startPostgres } from "../../scripts/support/postgres";
import { makeCertificate } from "./certificate";
import { runSql } from "./database";

/**
 * PostgreSQL as Supabase hands it over: TLS from a private authority, another application's `users` table, and
 * every new table granted to the roles of a Data API. Only the owner `app` has to use TLS.
 */
export async function startHostedPostgres() {
  const postgres = await startPostgres({ fsync: false });
  const rows = (text, values) => runSql(postgres.url, text, values);
  const [[{ data_directory: data }], folder] = [
    await rows("SHOW data_directory"),
    mkdtempSync(join(tmpdir(), "postern-ca-")),
  ];
  const { ca, cert, key } = makeCertificate(folder);
  const { uid, gid } = statSync(data);
  for (const [name, text] of Object.entries({ "server.crt": cert + ca, "server.key": key })) {
    writeFileSync(join(data, name), text, { mode: 0o600 });
    chownSync(join(data, name), uid, gid);
  }
  const rules = join(data, "pg_hba.conf");
  writeFileSync(rules, `hostnossl all app all reject\n${readFileSync(rules, "utf8")}`);
  await rows("ALTER SYSTEM SET ssl = on");
  await rows(`
    CREATE ROLE app LOGIN; CREATE ROLE anon; CREATE ROLE authenticated; CREATE ROLE service_role;
    ALTER DATABASE postgres OWNER TO app;
    ALTER DEFAULT PRIVILEGES FOR ROLE app GRANT ALL ON TABLES TO anon, authenticated, service_role;
    SET ROLE app; CREATE TABLE users (theirs text); INSERT INTO users VALUES ('untouched')`);
  await postgres.crashAndRestart();
  return {
    url: `postgresql://app@localhost:${postgres.port}/postgres?sslmode=require`,
    port: postgres.port,
    ca,
    caFile: join(folder, "ca.crt"),
    rows,
    stop: () => postgres.stop().finally(() => rmSync(folder, { recursive: true })),
  };
}
