import type { ImportProblem } from "@/lib/contracts/import";
/** The names under which Postern, Clerk, Supabase, Auth0, Better Auth and spreadsheets keep each fact. */
const NAMES = {
  email: ["email", "emails", "emailaddress", "primaryemailaddress", "mail", "epost", "epostadresse"],
  id: ["id"],
  name: ["name", "fullname", "navn"],
  firstName: ["firstname", "givenname", "fornavn"],
  lastName: ["lastname", "familyname", "etternavn"],
  locale: ["locale"],
  verified: ["emailverified", "verified", "verifiedat", "emailconfirmedat"],
  verifiedAddresses: ["verifiedemailaddresses"],
  hash: ["passwordhash", "passworddigest", "encryptedpassword", "password"],
  disabled: ["disabled", "disabledat", "banned", "blocked"],
  bannedUntil: ["banneduntil"],
  deleted: ["deletedat"],
  created: ["createdat"],
  lastSignIn: ["lastsigninat"],
  secondFactor: ["secondfactorat"],
  backupCodes: ["backupcodedigests"],
  passkeys: ["passkeys"],
};

export type Column = keyof typeof NAMES;

/** A row, by what its cells mean. A column that the file lacks is undefined. */
export type Cells = Partial<Record<Column, string>>;

const BY_NAME = new Map(
  Object.entries(NAMES).flatMap(([column, names]) => names.map((name) => [name, column as Column])),
);

/** Case, spaces and punctuation do not matter: `E-mail Address` is `email_address`. */
export function columnFor(heading: string): Column | undefined {
  return BY_NAME.get(
    heading
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s\p{Cf}\p{Pd}_.:*]/gu, ""),
  );
}

export type RawRow = { line: number } & ({ cells: Cells } | { problem: ImportProblem });
