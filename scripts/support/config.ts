import { existsSync } from "node:fs";
import { register } from "node:module";
import { config } from "@/lib/contracts/config";
import { loadConfig } from "@/lib/http/load-config";

/** Loads postern.config.ts outside Next.js. It may import code that expects Next's bundler. */
export async function loadProjectConfig(): Promise<void> {
  register("./resolve-like-next.mjs", import.meta.url);
  await loadConfig();
  const { logo } = config().brand;
  if (logo?.startsWith("/") && !existsSync(`public${logo.replace(/\?.*/, "")}`))
    throw new Error(`postern.config.ts is not usable:\n  brand.logo: There is no file at public${logo}`);
}
