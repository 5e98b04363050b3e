// Secrets that Postern must read again, encrypted under AUTH_SECRET with AES-256-GCM. The format is compact JWE
// (RFC 7516 §7.1), whose header names the secret that was used.
import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { currentKey, currentKeyId, keyFor, type KeyUse } from "./keys";

const bytes = (part = ""): Buffer => Buffer.from(part, "base64url");

export function seal(use: KeyUse, secret: string): string {
  const header = Buffer.from(JSON.stringify({ alg: "dir", enc: "A256GCM", kid: currentKeyId() })).toString(
    "base64url",
  );
  const iv = randomBytes(12);
  const cipher = createCipheriv("aes-256-gcm", currentKey(use), iv).setAAD(Buffer.from(header));
  const parts = [iv, Buffer.concat([cipher.update(secret), cipher.final()]), cipher.getAuthTag()];
  return [header, "", ...parts.map((part) => part.toString("base64url"))].join(".");
}

const keyIdOf = (sealed: string): string =>
  (JSON.parse(bytes(sealed.split(".")[0]).toString()) as { kid: string }).kid;

/** Nothing, if the AUTH_SECRET that it was sealed under has gone. */
export function unseal(use: KeyUse, sealed: string): string | undefined {
  const key = keyFor(use, keyIdOf(sealed));
  if (!key) return undefined;
  const [header = "", , iv, text, tag] = sealed.split(".");
  const decipher = createDecipheriv("aes-256-gcm", key, bytes(iv), { authTagLength: 16 });
  decipher.setAAD(Buffer.from(header)).setAuthTag(bytes(tag));
  return Buffer.concat([decipher.update(bytes(text)), decipher.final()]).toString();
}

/** The same secret under the current AUTH_SECRET, if it is under the previous one. */
export function reseal(use: KeyUse, sealed: string): string | undefined {
  const secret = keyIdOf(sealed) === currentKeyId() ? undefined : unseal(use, sealed);
  return secret && seal(use, secret);
}
