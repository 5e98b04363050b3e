// `users` in @/lib/auth: the management API, for your own server code. It checks no caller, so guard what calls it.
import * as z from "zod";
import { trustedAdmin } from "@/lib/admin/admin";
import { invite } from "@/lib/admin/invitations";
import { findUser, listUsers } from "@/lib/admin/user-list";
import { createUser, deleteUser, endSessions, updateUser } from "@/lib/admin/users";
import { idInput, invitationInput } from "@/lib/contracts/api/inputs";
import * as manage from "@/lib/contracts/api/management";
import { asEmail } from "@/lib/contracts/parsers/email";
import { parseInput } from "@/lib/contracts/parsers/parse";
import { mapResult, type ErrorCode, type Failure, type Result } from "@/lib/contracts/result";
import { translator } from "@/lib/i18n/translator";
import { describeFailure } from "./describe-failure";
import { sendAfterAnswer } from "./request-context";

/** A call that was refused. `code` and `fields` are those of the JSON API. */
export class PosternError extends Error {
  override name = "PosternError";
  readonly code: ErrorCode;
  readonly fields?: Record<string, string>;

  constructor(failure: Failure) {
    const { error, fields } = describeFailure(translator("en"), failure);
    super(
      fields
        ? Object.entries(fields)
            .map((pair) => pair.join(": "))
            .join(" ")
        : error,
    );
    this.code = failure.code;
    this.fields = fields;
  }
}

const APP = trustedAdmin("the app");

async function call<Schema extends z.ZodType, T>(
  schema: Schema,
  given: unknown,
  command: (input: z.output<Schema>) => Promise<Result<T>>,
): Promise<T> {
  const input = parseInput(schema, given);
  const result = input.ok ? await command(input.value).finally(sendAfterAnswer) : input;
  if (!result.ok) throw new PosternError(result);
  return result.value;
}

export interface Users<User extends { role: string; profile: object }> {
  /** By id or by address. */
  find(who: string | { id: string } | { email: string }): Promise<User | null>;
  list(filter?: Partial<z.output<typeof manage.usersInput>>): Promise<{ users: User[]; next: string | null }>;
  create(user: {
    email: string;
    name?: string;
    role?: User["role"];
    emailVerified?: boolean;
    profile?: Partial<User["profile"]>;
  }): Promise<User>;
  update(
    id: string,
    changes: {
      name?: string | null;
      role?: User["role"];
      disabled?: boolean;
      profile?: Partial<User["profile"]>;
    },
  ): Promise<User>;
  remove(id: string): Promise<void>;
  endSessions(id: string): Promise<void>;
  invite(invitation: {
    email: string;
    role?: User["role"];
    locale?: string;
  }): Promise<{ email: string; role: string; expires: string }>;
}

export const users = {
  async find(who: string | { id?: string; email?: string }) {
    const text = typeof who === "string" ? who : (who.id ?? who.email);
    const [id, email] = [z.guid().safeParse(text).data, asEmail(text)];
    const found = id ? await findUser(APP, { id }) : email ? await findUser(APP, { email }) : undefined;
    return found?.ok ? found.value : null;
  },
  list: (filter: object = {}) =>
    call(manage.usersInput, filter, async (input) =>
      mapResult(await listUsers(APP, input), ({ rows, older }) => ({ users: rows, next: older ?? null })),
    ),
  create: (user: object) => call(manage.createUserInput, user, (input) => createUser(APP, input)),
  update: (id: string, changes: object) =>
    call(manage.updateUserInput, { ...changes, id }, (input) => updateUser(APP, { id }, input)),
  remove: (id: string) => call(idInput, { id }, (who) => deleteUser(APP, who)),
  endSessions: (id: string) => call(idInput, { id }, (who) => endSessions(APP, who)),
  invite: (invitation: object) =>
    call(invitationInput, invitation, async (input) =>
      mapResult(await invite(APP, input), ({ email, role, expiresAt }) => ({
        email,
        role,
        expires: expiresAt.toISOString(),
      })),
    ),
};
