import { readFileSync } from "node:fs";
import type { EnvReader } from "./env-reader";

export interface DatabaseConfig {
  url: string;
  /** The variable that the URL came from, for error messages. */
  variable: string;
  /** The schema that was asked for. `findSchema` says where the tables really are. */
  schema?: string;
  /** A private certificate authority, in PEM. */
  ca?: string;
}

/** Not by `URL`, which refuses the empty host of a Unix socket's connection string. */
export function parameterOf(url: string, name: string): string | undefined {
  return new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]).get(name) || undefined;
}

function readAuthority(read: EnvReader): string | undefined {
  const value = read.text("DATABASE_CA");
  if (!value) return undefined;
  try {
    const text = value.includes("-----BEGIN")
      ? value
      : readFileSync(/* turbopackIgnore: true */ value, "utf8");
    // A host's settings page may have turned the line breaks into spaces, or into a backslash and an n.
    const certificates = [
      ...text.matchAll(/-----BEGIN CERTIFICATE-----([^-]+)-----END CERTIFICATE-----/g),
    ].map(
      ([, body = ""]) =>
        `-----BEGIN CERTIFICATE-----\n${body.replace(/(\\[nr]|\s)+/g, "\n").trim()}\n-----END CERTIFICATE-----\n`,
    );
    if (certificates.length > 0) return certificates.join("");
  } catch {
    // The complaint below covers a missing file too.
  }
  read.refuse("DATABASE_CA", "must be a certificate in PEM, or the path of a file that holds one.");
  return undefined;
}

/** Neon's integration sets the first pair of names, and Supabase's the second. */
export function readDatabases(read: EnvReader): Record<"database" | "migrationDatabase", DatabaseConfig> {
  const [pooled, direct] =
    !read.text("DATABASE_URL") && read.text("POSTGRES_URL")
      ? ["POSTGRES_URL", "POSTGRES_URL_NON_POOLING"]
      : ["DATABASE_URL", "DATABASE_URL_UNPOOLED"];
  const [url = "", directUrl] = [read.text(pooled), read.text(direct)];
  if (!url) read.refuse(pooled, "is not set. Give a URL such as postgresql://user:password@host/database.");
  for (const name of [pooled, direct]) {
    if (!/^(postgres(ql)?:\/\/|$)/.test(read.text(name) ?? ""))
      read.refuse(name, "must start with postgresql://.");
  }
  const schema = read.text("DATABASE_SCHEMA") ?? parameterOf(url, "schema");
  const database = { url, variable: pooled, schema, ca: readAuthority(read) };
  return {
    database,
    migrationDatabase: directUrl ? { ...database, url: directUrl, variable: direct } : database,
  };
}
