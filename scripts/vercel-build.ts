// `npm start` never runs on Vercel, so the checks and migrations that it makes are made here.
import { translator } from "@/lib/i18n/translator";
import { transportNames } from "@/lib/mail/transport-names";
import { connectTo } from "@/lib/platform/connect";
import { pool } from "@/lib/platform/db";
import { env } from "@/lib/platform/env";
import { refuseMisreadVariables } from "@/lib/platform/env-files";
import { EnvReader } from "@/lib/platform/env-reader";
import { migrate } from "@/lib/platform/migrate";
import { pendingMigrations } from "./cli/schema";
import { build, warnLoudly } from "./support/build";
import { loadProjectConfig } from "./support/config";
import { exitWith } from "./support/exit";
import { loadEnvironmentFiles } from "./support/local-environment";

/** By default Vercel gives a preview the production database, which a branch that nobody has merged must not change. */
async function refuseToMigrateFromPreview(): Promise<void> {
  const read = new EnvReader(process.env);
  const allowed = read.flag("POSTERN_MIGRATE_PREVIEWS", false);
  read.throwIfRefused();
  if (allowed || !env().preview) return;
  const pending = await pendingMigrations().finally(() => pool().end());
  if (pending.length > 0)
    throw new Error(
      `This preview would apply ${pending.join(", ")} to a database that may be production's. Give previews a ` +
        "database of their own, such as a Neon branch, and then set POSTERN_MIGRATE_PREVIEWS=1 for Preview.",
    );
}

async function run(): Promise<void> {
  loadEnvironmentFiles("production");
  refuseMisreadVariables();
  await loadProjectConfig();
  const { migrationDatabase, originIsVercels } = env();
  await (await connectTo(migrationDatabase)).end();
  await refuseToMigrateFromPreview();

  await build();
  // Last, so that a build that fails leaves the database as the live deployment knows it.
  for (const name of await migrate(migrationDatabase)) console.log(`Applied the migration ${name}.`);

  if (originIsVercels) warnLoudly(translator("en")("overview.mistake.guessedUrl"));
  if (transportNames()[0] === "none")
    warnLoudly(
      "This deployment cannot send mail, so nobody can sign in by code. Set SMTP_HOST, and deploy again.",
    );
}

await run().catch(exitWith);
