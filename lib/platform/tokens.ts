import { webcrypto } from "node:crypto";
import { errors, jwtVerify, SignJWT, type JWTPayload } from "jose";
import { currentKeyId, keyFor } from "./keys";
import { singleton } from "./singleton";

const imported = singleton("token-keys", () => new Map<Buffer, Promise<webcrypto.CryptoKey>>());

function signingKey(kind: string, keyId: string | undefined): Promise<webcrypto.CryptoKey> {
  const bytes = keyFor(`token:${kind}`, keyId ?? "");
  if (!bytes) throw new errors.JWKSNoMatchingKey();
  let key = imported().get(bytes);
  if (!key) {
    key = webcrypto.subtle.importKey("raw", bytes, { name: "HMAC", hash: "SHA-256" }, false, [
      "sign",
      "verify",
    ]);
    imported().set(bytes, key);
  }
  return key;
}

export interface TokenKind<Claims> {
  sign(claims: Claims, expiresAt: Date): Promise<string>;
  /** The claims of a token of this kind that is genuine and has not expired. */
  read(token: string | undefined): Promise<Claims | undefined>;
}

/** A kind of JWT with a key of its own, so that a token of one kind is worthless as any other. */
export function tokenKind<Claims extends object>(kind: string): TokenKind<Claims> {
  return {
    async sign(claims, expiresAt) {
      const kid = currentKeyId();
      return new SignJWT(claims as JWTPayload)
        .setProtectedHeader({ alg: "HS256", kid })
        .setExpirationTime(expiresAt)
        .sign(await signingKey(kind, kid));
    },
    async read(token) {
      if (!token) return undefined;
      try {
        const { payload } = await jwtVerify<Claims>(token, ({ kid }) => signingKey(kind, kid), {
          algorithms: ["HS256"],
        });
        return payload;
      } catch (error) {
        if (error instanceof errors.JOSEError) return undefined;
        throw error;
      }
    },
  };
}
