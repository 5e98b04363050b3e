import { createHash, randomBytes } from "node:crypto";

export const PASSWORD = "lantern gravel otter";
export const OTHER_PASSWORD = "meadow anvil thistle";

export const newAddress = () => `person-${randomBytes(5).toString("hex")}@example.com`;

/** A code of the same length that is none of these. */
export function otherThan(...codes) {
  return Array.from({ length: 10 }, (_, digit) => String(digit).repeat(codes[0]?.length ?? 6)).find(
    (candidate) => !codes.includes(candidate),
  );
}

export function newPkcePair() {
  const verifier = randomBytes(32).toString("base64url");
  return { verifier, challenge: createHash("sha256").update(verifier).digest("base64url") };
}
