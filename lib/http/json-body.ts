import { fail, invalid, ok, type Result } from "@/lib/contracts/result";

const MAX_BODY_BYTES = 16 * 1024;

/** Reads a JSON object, and stops reading at the limit whatever length the request declares. */
export async function readJsonBody(request: Request): Promise<Result<object>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    size += read.value.length;
    if (size > MAX_BODY_BYTES) return fail("payload_too_large");
    chunks.push(read.value);
  }
  try {
    const body: unknown =
      size === 0
        ? {}
        : JSON.parse(
            Buffer.concat(chunks)
              .toString()
              .replace(/^\uFEFF/, ""),
          );
    if (body && typeof body === "object" && !Array.isArray(body)) return ok(body);
  } catch {
    // Answered below, like any other body that is no object.
  }
  return invalid("body", "notJsonObject");
}
