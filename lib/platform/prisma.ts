import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient } from "@/prisma/generated/client";
import { pool } from "./db";
import { singleton } from "./singleton";

/** For everything off the hot path. */
export const prisma = singleton("prisma", () => new PrismaClient({ adapter: new PrismaPg(pool()) }));
