// A passkey held in software, which answers WebAuthn options as a browser and its authenticator would.
import { createHash, generateKeyPairSync, randomBytes, sign } from "node:crypto";
import { isoCBOR } from "@simplewebauthn/server/helpers";

const sha256 = (data) => createHash("sha256").update(data).digest();
const text = (bytes) => Buffer.from(bytes).toString("base64url");
const clientData = (type, { challenge }, origin) => Buffer.from(JSON.stringify({ type, challenge, origin }));

// WebAuthn §6.1: the user is present and verified, and a new credential follows. The counter stays 0.
const [VERIFIED, WITH_CREDENTIAL] = [0x05, 0x40];
const header = (rpId, flags) => Buffer.concat([sha256(rpId), Buffer.from([flags, 0, 0, 0, 0])]);

const answer = (id, response) => JSON.stringify({ id, rawId: id, type: "public-key", response });

/** The key to keep, and the browser's answer. */
export function createPasskey(options, origin) {
  const key = generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey.export({ format: "jwk" });
  const id = randomBytes(16);
  const [x, y] = [key.x, key.y].map((part) => Buffer.from(part, "base64url"));
  // RFC 9053 §7.1: an ES256 key on P-256.
  const publicKey = isoCBOR.encode(new Map([[1, 2], [3, -7], [-1, 1], [-2, x], [-3, y]])); // prettier-ignore
  const authData = Buffer.concat([
    header(options.rp.id, VERIFIED | WITH_CREDENTIAL),
    Buffer.alloc(16),
    Buffer.from([0, id.length]),
    id,
    publicKey,
  ]);
  const attestation = new Map(Object.entries({ fmt: "none", attStmt: new Map(), authData }));
  return {
    held: { id: text(id), key },
    passkey: answer(text(id), {
      clientDataJSON: text(clientData("webauthn.create", options, origin)),
      attestationObject: text(isoCBOR.encode(attestation)),
    }),
  };
}

export function signWithPasskey({ id, key }, options, origin) {
  const [data, client] = [header(options.rpId, VERIFIED), clientData("webauthn.get", options, origin)];
  return answer(id, {
    clientDataJSON: text(client),
    authenticatorData: text(data),
    signature: text(sign("sha256", Buffer.concat([data, sha256(client)]), { key, format: "jwk" })),
  });
}
