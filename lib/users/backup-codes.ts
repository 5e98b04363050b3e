import { randomInt } from "node:crypto";
import { BACKUP_CODE_LENGTH } from "@/lib/contracts/parsers/fields";
import { sameSecret, sha256 } from "@/lib/platform/keys";
import type { User } from "./user";

const ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";
const COUNT = 10;

/** A code has 100 random bits, too many to search, so its digest needs no key and outlives a change of secret. */
const digestOf = (user: User, code: string): string => sha256(`${user.id}\n${code}`);

/** New codes as they are shown, and the user with their digests in place of any older ones. */
export function withNewBackupCodes(user: User): { user: User; codes: string[] } {
  const codes = Array.from({ length: COUNT }, () =>
    Array.from({ length: BACKUP_CODE_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join(""),
  );
  return {
    user: { ...user, backupCodes: codes.map((code) => digestOf(user, code)) },
    codes: codes.map((code) => code.replace(/.{5}(?!$)/g, "$&-")),
  };
}

/** The user without this code, if it was one of theirs. */
export function withoutBackupCode(user: User, code: string): User | undefined {
  const given = digestOf(user, code);
  const backupCodes = user.backupCodes.filter((digest) => !sameSecret(given, digest));
  return backupCodes.length < user.backupCodes.length ? { ...user, backupCodes } : undefined;
}
