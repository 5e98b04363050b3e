import sql from "sql-template-tag";
import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { type OwnDecision, transactAsUser } from "@/lib/engine/session";
import { spendCeremony, UNKNOWN_PASSKEY } from "@/lib/flows/sign-in/by-passkey";
import { describeBrowser } from "@/lib/i18n/browser-name";
import { translator } from "@/lib/i18n/translator";
import { prisma } from "@/lib/platform/prisma";
import { insert } from "@/lib/platform/writes";
import { deleteStepUp } from "@/lib/sessions/step-ups";
import { creationOptions, readAnswer, verifyCreation, type Passkey } from "@/lib/users/passkeys";
import { isOffered, OFFER } from "./passkey-offer";
import { removePasskeys } from "./remove-passkeys";
import { transactConfirmed, transactOnFactors } from "./step-up";

const MAX_PASSKEYS = 20;

/** A unit of work on an account that may have one more passkey. */
async function transactAdding<T>(caller: Caller, decide: OwnDecision<T>): Promise<Result<T>> {
  const withinLimit: OwnDecision<T> = async (unit, user, ...session) =>
    (await prisma().passkey.count({ where: { userId: user.id } })) < MAX_PASSKEYS
      ? decide(unit, user, ...session)
      : fail("forbidden", { detail: { key: "tooManyPasskeys", values: { max: MAX_PASSKEYS } } });
  return ((await isOffered(caller)) ? transactAsUser : transactOnFactors)(caller, withinLimit);
}

/** Refused whenever adding would be, since the device keeps a passkey whatever becomes of it here. */
export function optionsToAdd(caller: Caller): Promise<Result<object>> {
  return transactAdding(caller, async ({ settings }, user, sessionId) => {
    const owned = await prisma().passkey.findMany({ where: { userId: user.id } });
    return ok(await creationOptions({ use: "register", sessionId }, settings.appName, user, owned));
  });
}

export function addPasskey(caller: Caller, json: string): Promise<Result<void>> {
  return transactAdding(caller, async (unit, user, sessionId) => {
    const answer = readAnswer(json, { use: "register", sessionId });
    const credential = answer && (await verifyCreation(answer));
    if (!answer || !credential || !(await spendCeremony(unit, answer))) return UNKNOWN_PASSKEY;
    // WebAuthn §7.1: an id that is already registered must be refused, whoever has it.
    if (await prisma().passkey.findUnique({ where: { id: credential.id } })) return UNKNOWN_PASSKEY;

    const name = describeBrowser(translator(caller.locale), caller.userAgent);
    const passkey: Passkey = {
      ...credential,
      userId: user.id,
      name,
      createdAt: unit.now,
      lastUsedAt: null,
    };
    unit.user = { ...user, passkeyOfferedAt: user.passkeyOfferedAt ?? unit.now };
    unit.write(insert("passkeys", [passkey]), deleteStepUp(sessionId, OFFER));
    unit.audit({ type: "account_changed", how: "passkey-added" });
    unit.notify("passkey-added", name);
    return ok();
  });
}

export function renamePasskey(
  caller: Caller,
  { id, name }: { id: string; name: string },
): Promise<Result<void>> {
  return transactConfirmed(caller, "change-factors", (unit, user) =>
    ok(unit.write(sql`UPDATE passkeys SET name = ${name} WHERE id = ${id} AND user_id = ${user.id}`)),
  );
}

export function removePasskey(caller: Caller, id: string): Promise<Result<void>> {
  return transactConfirmed(caller, "change-factors", async (unit, user) =>
    (await removePasskeys(unit, user, { id })) ? ok() : fail("not_found"),
  );
}
