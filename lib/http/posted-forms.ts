// What proxy.ts checks of a posted form before Next.js parses it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { env } from "@/lib/platform/env";
import { singleton } from "@/lib/platform/singleton";

/** The ids of this build's server actions. In development they come and go, so there is no list. */
const actionIds = singleton("action-ids", (): Set<string> => {
  try {
    const path = join(
      /* turbopackIgnore: true */ process.cwd(),
      ".next/server/server-reference-manifest.json",
    );
    const { node, edge } = JSON.parse(readFileSync(path, "utf8")) as Record<"node" | "edge", object>;
    return new Set(env().production ? Object.keys({ ...node, ...edge }) : []);
  } catch {
    return new Set();
  }
});

/** Without JavaScript, React names a form's action in a hidden field: in its name, or in its value. */
const ACTION_ID = /name="\$ACTION_(?:ID_(\w+)"|\w+:0"\s+\{"id":"(\w+)")/;

/** Whether a form without JavaScript was drawn by another build. Next.js would answer it with one bare line. */
export async function isFromOtherBuild(request: Request): Promise<boolean> {
  const plain =
    request.headers.get("content-type")?.startsWith("multipart/") && !request.headers.has("next-action");
  if (!plain || actionIds().size === 0) return false;
  const [, inName, inValue] = ACTION_ID.exec(await request.text()) ?? [];
  const id = inName ?? inValue;
  return id !== undefined && !actionIds().has(id);
}
