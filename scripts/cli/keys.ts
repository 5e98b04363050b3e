import { trustedAdmin } from "@/lib/admin/admin";
import { createKey, listKeys, revokeKey } from "@/lib/admin/keys";
import { keyInput } from "@/lib/contracts/api/management";
import { parseInput } from "@/lib/contracts/parsers/parse";
import type { Result } from "@/lib/contracts/result";
import { describeFailure } from "@/lib/http/describe-failure";
import { translator } from "@/lib/i18n/translator";

export const OPERATOR = trustedAdmin("npm run cli");

export function valueOf<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  const { error, fields } = describeFailure(translator("en"), result);
  throw new Error(
    fields
      ? Object.entries(fields)
          .map((pair) => pair.join(": "))
          .join("\n")
      : error,
  );
}

export async function create(name: string, scopes: string[] = [], days?: string): Promise<void> {
  const input = valueOf(
    parseInput(keyInput, { name, scopes: scopes.flatMap((list) => list.split(",")), days }),
  );
  const key = valueOf(await createKey(OPERATOR, input));
  console.log(`Copy the key now: it is not shown again.\n${key}`);
}

export async function list(): Promise<void> {
  for (const { id, name, scopes, lastUsedAt, expiresAt } of valueOf(await listKeys(OPERATOR))) {
    const times = [
      `last used ${lastUsedAt?.toISOString() ?? "never"}`,
      `expires ${expiresAt?.toISOString() ?? "never"}`,
    ];
    console.log([id, name, scopes.join(","), ...times].join("  "));
  }
}

export async function revoke(which: string): Promise<void> {
  const [key, ...others] = valueOf(await listKeys(OPERATOR)).filter(({ id, name }) =>
    [id, name].includes(which),
  );
  if (!key) throw new Error(`No key has the id or name ${which}.`);
  if (others.length > 0) throw new Error(`Several keys are named ${which}. Give the id from \`key list\`.`);
  valueOf(await revokeKey(OPERATOR, key.id));
  console.log(`Revoked ${key.name}.`);
}
