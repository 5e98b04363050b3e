// What proxy.ts checks of a posted form before Next.js parses it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { NextRequest } from "next/server";
import { singleton } from "@/lib/base/singleton";
import { MAX_FORM_BYTES } from "@/lib/contracts/form";
import { MAX_UPLOAD_BYTES } from "@/lib/contracts/import";
import { sessionCookieName } from "@/lib/http/cookies";
import { isOwnOrigin } from "@/lib/http/own-origin";
import { ownPageAt } from "@/lib/http/own-pages";
import { readUpTo } from "@/lib/http/read-body";
import { env } from "@/lib/platform/env";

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

const isMultipart = (headers: Headers): boolean => /^multipart\//i.test(headers.get("content-type") ?? "");

/** Without JavaScript, React names a form's action in a hidden field: in its name, or in its value. */
const ACTION_ID = /name="\$ACTION_(?:ID_(\w+)"|\w+:0"\s+\{"id":"(\w+)")/;

/** The pages whose forms an admin may fill beyond the usual limit. The import's has room for the form around its file. */
const ADMIN_LIMITS: Record<string, number> = {
  "/admin/users/import": MAX_UPLOAD_BYTES * 1.1,
  "/admin/settings": 1024 * 1024,
};

export type FormFault = "tooLarge" | "uploadTooLarge" | "malformed" | "otherHost" | "otherBuild";

async function isAdmin(request: NextRequest): Promise<boolean> {
  // Loaded only for a large body: nothing else in the proxy needs the database.
  const { findActiveSession, sessionToken } = await import("@/lib/sessions/sessions");
  const sid = sessionToken.read(request.cookies.get(sessionCookieName())?.value)?.sid;
  const session = sid ? await findActiveSession(sid, new Date()).catch(() => undefined) : undefined;
  return session?.user.role === "admin";
}

async function judgeLargeBody(request: NextRequest, path: string): Promise<FormFault | undefined> {
  const limit = ADMIN_LIMITS[path];
  if (!limit || !(await isAdmin(request))) return "tooLarge";
  if (Number(request.headers.get("content-length")) <= limit) return undefined;
  return path === "/admin/settings" ? "tooLarge" : "uploadTooLarge";
}

async function isWellFormed(bytes: Buffer, headers: Headers): Promise<boolean> {
  const body = new Response(new Uint8Array(bytes), {
    headers: { "content-type": headers.get("content-type") ?? "" },
  });
  const parsing = isMultipart(headers)
    ? body.formData()
    : headers.has("next-action")
      ? body.json()
      : undefined;
  return Promise.resolve(parsing).then(
    () => true,
    () => false,
  );
}

/** Next.js would answer such a form with one bare line. With JavaScript, the error page takes over. */
function isFromOtherBuild(start: Buffer, headers: Headers): boolean {
  if (!isMultipart(headers) || headers.has("next-action") || actionIds().size === 0) return false;
  const [, inName, inValue] = ACTION_ID.exec(start.toString()) ?? [];
  const id = inName ?? inValue;
  return id !== undefined && !actionIds().has(id);
}

/** What is wrong with a posted form, if anything. The limits are for Postern's own pages alone. */
export async function formFault(request: NextRequest, path: string): Promise<FormFault | undefined> {
  const { headers } = request;
  const own = Boolean(ownPageAt(path));
  if (!own && !isMultipart(headers)) return undefined;
  const origin = headers.get("origin");
  if (own && origin && !isOwnOrigin(origin, headers)) return "otherHost";
  if (own && Number(headers.get("content-length")) > MAX_FORM_BYTES) return judgeLargeBody(request, path);

  const { bytes, whole } = await readUpTo(request, MAX_FORM_BYTES);
  if (own && !whole) return judgeLargeBody(request, path);
  if (whole && !(await isWellFormed(bytes, headers))) return own ? "malformed" : undefined;
  return isFromOtherBuild(bytes, headers) ? "otherBuild" : undefined;
}
