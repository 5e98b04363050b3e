import { readdirSync } from "node:fs";

/** The path of every file of this name under app/. */
export function routesOf(file, folder = "app") {
  return readdirSync(folder, { recursive: true })
    .map((path) => `/${path.replaceAll("\\", "/")}`)
    .map((path) => path.replace(/^.*\/postern\/\[locale]/, ""))
    .filter((path) => path.endsWith(`/${file}`))
    .map((path) => path.slice(0, -file.length - 1) || "/")
    .sort();
}
