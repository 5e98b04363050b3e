import { PrismaPg } from "@prisma/adapter-pg";
import { singleton } from "@/lib/base/singleton";
import { PrismaClient } from "@/prisma/generated/client";
import { pool, schemaInUse } from "./db";

/** Prisma writes the schema's name into its SQL, and that name is known only once the database has been asked. */
class AdapterInSchema extends PrismaPg {
  override async connect(): ReturnType<PrismaPg["connect"]> {
    return new PrismaPg(pool(), { schema: await schemaInUse() }).connect();
  }
}

/** For everything off the hot path. */
export const prisma = singleton("prisma", () => new PrismaClient({ adapter: new AdapterInSchema(pool()) }));
