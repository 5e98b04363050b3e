import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import type * as Engine from "@prisma/schema-engine-wasm";
import { singleton } from "@/lib/base/singleton";
import { migrate } from "@/lib/platform/migrate";
import { startEmbeddedDatabase } from "@/lib/platform/development/embedded-database";

const SCHEMA_PATH = "prisma/schema.prisma";
const TEXT_COLUMN = 7;
const CHARACTER_COLUMN = 6;

/** The package expects a bundler to link its WebAssembly; this does the same by hand. */
async function loadEngine(): Promise<typeof Engine> {
  const glue = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm/schema_engine_bg");
  const bindings = (await import("@prisma/schema-engine-wasm/schema_engine_bg")) as unknown as typeof Engine &
    WebAssembly.ModuleImports & { __wbg_set_wasm(exports: WebAssembly.Exports): void };
  const { instance } = await WebAssembly.instantiate(
    readFileSync(join(dirname(glue), "schema_engine_bg.wasm")),
    {
      "./schema_engine_bg.js": bindings,
    },
  );
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return bindings;
}

/** The bindings hold one instance, so there must be only one. */
const engineOnce = singleton("schema-engine", loadEngine);

/** adapter-pg cannot describe the catalogue's one-byte "char" columns, which the engine reads. */
class CatalogueAdapter extends PrismaPg {
  override async connect(): ReturnType<PrismaPg["connect"]> {
    const adapter = await super.connect();
    const pool = adapter.underlyingDriver();
    const query = pool.query.bind(pool) as (
      ...args: unknown[]
    ) => Promise<{ fields?: { dataTypeID: number }[] }>;
    Object.assign(pool, {
      async query(...args: unknown[]) {
        const result = await query(...args);
        for (const field of result.fields ?? []) if (field.dataTypeID === 18) field.dataTypeID = 25;
        return result;
      },
    });
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (statement) => {
      const result = await queryRaw(statement);
      const column = result.columnNames.indexOf("constraint_type");
      if (result.columnTypes[column] === TEXT_COLUMN) result.columnTypes[column] = CHARACTER_COLUMN;
      return result;
    };
    return adapter;
  }
}

/** The SQL that takes a database with every migration applied to `schema`; empty when they agree. */
export async function missingMigration(schema = readFileSync(SCHEMA_PATH, "utf8")): Promise<string> {
  const scratch = await startEmbeddedDatabase();
  try {
    await migrate(scratch.url);
    const { SchemaEngine } = await engineOnce();
    const adapter = new CatalogueAdapter({ connectionString: scratch.url, idleTimeoutMillis: 50 });
    const files = readdirSync("prisma")
      .filter((name) => name.endsWith(".prisma"))
      .map((name) => `prisma/${name}`)
      .map((path) => ({ path, content: path === SCHEMA_PATH ? schema : readFileSync(path, "utf8") }));
    const engine = await SchemaEngine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => {},
      bindMigrationAwareSqlAdapterFactory(adapter),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: "prisma" },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? "" : (stdout ?? "");
  } finally {
    await scratch.stop();
  }
}
