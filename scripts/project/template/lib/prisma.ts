import { adapter } from "postern/prisma";
import { PrismaClient } from "@/prisma/generated/client";

let client: PrismaClient | undefined;

/** Prisma, for the models in prisma/. */
export const prisma = (): PrismaClient => (client ??= new PrismaClient({ adapter }));
