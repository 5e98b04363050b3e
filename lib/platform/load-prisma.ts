import type { PrismaClient } from "@/prisma/generated/client";

/** For modules that every sign-in loads, but that seldom need Prisma. Importing it slows a cold start. */
export async function loadPrisma(): Promise<PrismaClient> {
  return (await import("./prisma")).prisma();
}
