import { SECOND } from "@/lib/contracts/time";
import { transportNames } from "@/lib/mail/transport-names";
import { pool } from "@/lib/platform/db";
import { env } from "@/lib/platform/env";
import { refuseMisreadVariables } from "@/lib/platform/env-files";
import { log } from "@/lib/platform/log";
import { migrate } from "@/lib/platform/migrate";
import { endWithNpm } from "@/lib/platform/npm-parent";
import { loadConfig } from "./load-config";
import { watchServer } from "./node-server";

/** The jobs load most of Postern, and Prisma. A visitor who is waiting for this process goes first. */
const JOBS_START_AFTER = 2 * SECOND;

async function startJobs(): Promise<void> {
  (await import("@/lib/jobs/schedule")).startTimer();
}

/** Runs once in each server process. Next.js holds requests back until it has finished. */
export async function startUp(): Promise<void> {
  try {
    refuseMisreadVariables();
    await loadConfig();
    const { vercel, serverless, migrationDatabase } = env();
    // The first request then finds a connection open. If the database is down, the migration or that request says so.
    void pool()
      .connect()
      .then(
        (client) => client.release(),
        () => {},
      );
    // On Vercel the platform names the client, and the build has migrated.
    if (vercel) {
      // Keeps a function awake until its idle connections have closed, which a frozen one would leak.
      (await import("@vercel/functions")).attachDatabasePool(pool());
    } else {
      watchServer();
      endWithNpm("start");
      for (const migration of await migrate(migrationDatabase))
        log().info({ migration }, "Applied a migration");
    }
    if (transportNames()[0] === "none")
      log().warn("SMTP_HOST is not set, so no mail goes out and nobody can sign in by code.");
    if (!serverless) setTimeout(() => void startJobs(), JOBS_START_AFTER).unref();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
}
