// The database and the web server share this one process, so nothing outlives it however it ends.
import { once } from "node:events";
import { createServer } from "node:http";
import nextEnv from "@next/env";
import next from "next";
import { transportNames } from "@/lib/mail/transport-names";
import { env } from "@/lib/platform/env";
import { refuseMisreadVariables } from "@/lib/platform/env-files";
import { endWithNpm } from "@/lib/platform/npm-parent";
import { startEmbeddedDatabase, type RunningDatabase } from "./support/embedded-database";
import { exitWith } from "./support/exit";
import {
  DATABASE_FOLDER,
  hasDatabaseUrl,
  loadEnvironmentFiles,
  localSecret,
} from "./support/local-environment";

let database: RunningDatabase | undefined;

async function stop(): Promise<void> {
  await database?.stop().catch(() => {});
  process.exit(0);
}

/** Next.js resets the environment whenever it rereads the `.env` files, unless it is told. */
function provide(name: string, value: string): void {
  process.env[name] = value;
  nextEnv.updateInitialEnv({ [name]: value });
}

async function start(): Promise<void> {
  provide("NODE_ENV", "development");
  loadEnvironmentFiles("development");
  refuseMisreadVariables();
  if (!process.env.AUTH_SECRET) provide("AUTH_SECRET", localSecret());
  if (!hasDatabaseUrl()) {
    console.log("Starting the embedded database…");
    database = await startEmbeddedDatabase(DATABASE_FOLDER);
    provide("DATABASE_URL", database.url);
  }

  const { port, origin, adminEmails } = env();
  const server = createServer();
  const app = next({ dev: true, hostname: "localhost", port, httpServer: server });
  await app.prepare();
  const handle = app.getRequestHandler();
  server.on("request", (request, response) => void handle(request, response)).listen(port, "127.0.0.1");
  await once(server, "listening").catch(() => {
    throw new Error(`Port ${port} is in use. Stop what is using it, or set PORT to another.`);
  });

  console.log(`
  Postern  ${origin}
  Inbox    ${transportNames()[0] === "inbox" ? `${origin}/dev/inbox` : "off: mail goes to your transport or the log"}
  Admin    ${origin}/admin (sign in as ${adminEmails.join(" or ")})
`);
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => void stop());
endWithNpm("dev");

await start().catch(exitWith);
