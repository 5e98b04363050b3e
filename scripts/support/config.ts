import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createJiti } from "jiti";
import { register } from "node:module";
import { config } from "@/lib/contracts/config";
import { findConfigFile } from "@/lib/http/package/with-postern";
import { applyConfig } from "@/lib/platform/check-config";

/** Loads postern.config.ts outside Next.js. It may import code that expects Next's bundler. */
export async function loadProjectConfig(): Promise<void> {
  register("./resolve-like-next.mjs", import.meta.url);
  if (process.env.POSTERN_WITHOUT_CONFIG) return;
  const jiti = createJiti(import.meta.url, {
    tsconfigPaths: existsSync("tsconfig.json") && resolve("tsconfig.json"),
    jsx: { runtime: "automatic" },
    // Both refuse to load unless a bundler says that this is the server.
    alias: {
      "postern/server": fileURLToPath(new URL("../../lib/auth.js", import.meta.url)),
      "server-only": "node:os",
    },
  });
  applyConfig(await jiti.import(resolve(findConfigFile(process.cwd())), { default: true }));
  const { logo } = config().brand;
  if (logo?.startsWith("/") && !existsSync(`public${logo.replace(/\?.*/, "")}`))
    throw new Error(`postern.config.ts is not usable:\n  brand.logo: There is no file at public${logo}`);
}
