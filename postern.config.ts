// This file is yours. docs/customising.md has every key.
import { defineConfig } from "@/lib/config";

export default defineConfig({});
