import { prismaConfig } from "postern/prisma-config";
import { defineConfig } from "prisma/config";

export default defineConfig(prismaConfig());
