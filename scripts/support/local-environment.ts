import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import nextEnv from "@next/env";
import { findEmbeddedDatabase, startEmbeddedDatabase, type RunningDatabase } from "./embedded-database";

export const DATABASE_FOLDER = ".data/postgres";
const SECRET_FILE = ".data/secret";

/** Reads the `.env` files as Next.js would. */
export function loadEnvironmentFiles(mode: "development" | "production"): void {
  nextEnv.loadEnvConfig(process.cwd(), mode === "development");
}

export const hasDatabaseUrl = (): boolean => Boolean(process.env.DATABASE_URL || process.env.POSTGRES_URL);

/** The development secret, made on first use. */
export function localSecret(): string {
  if (!existsSync(SECRET_FILE)) {
    mkdirSync(".data", { recursive: true });
    writeFileSync(SECRET_FILE, randomBytes(32).toString("base64url"), { mode: 0o600 });
  }
  return readFileSync(SECRET_FILE, "utf8");
}

/**
 * Gives a command the configuration that the app has. With a DATABASE_URL that is production's, unless NODE_ENV
 * says otherwise. Without one it is the embedded database of `npm run dev`, started here if that is not running.
 */
export async function connectLikeTheApp(): Promise<RunningDatabase | undefined> {
  const development = process.env.NODE_ENV === "development";
  nextEnv.loadEnvConfig(process.cwd(), development, { info() {}, error: console.error });
  if (!development && (hasDatabaseUrl() || process.env.NODE_ENV === "production")) return undefined;

  Object.assign(process.env, {
    NODE_ENV: "development",
    AUTH_SECRET: process.env.AUTH_SECRET || localSecret(),
  });
  if (hasDatabaseUrl()) return undefined;
  process.env.DATABASE_URL = (await findEmbeddedDatabase(DATABASE_FOLDER)) ?? "";
  if (process.env.DATABASE_URL) return undefined;
  const database = await startEmbeddedDatabase(DATABASE_FOLDER);
  process.env.DATABASE_URL = database.url;
  return database;
}
