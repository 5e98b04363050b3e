import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import nextEnv from "@next/env";

export const DATABASE_FOLDER = ".data/postgres";
const SECRET_FILE = ".data/secret";

/** Reads the `.env` files as Next.js would. */
export function loadEnvironmentFiles(): void {
  nextEnv.loadEnvConfig(process.cwd(), process.env.NODE_ENV !== "production");
}

/** The development secret, made on first use. */
export function localSecret(): string {
  if (!existsSync(SECRET_FILE)) {
    mkdirSync(".data", { recursive: true });
    writeFileSync(SECRET_FILE, randomBytes(32).toString("base64url"), { mode: 0o600 });
  }
  return readFileSync(SECRET_FILE, "utf8");
}
