import { defineConfig } from "@playwright/test";

export default defineConfig({ testDir: "tests/app", reporter: "list" });
