import sql from "sql-template-tag";
import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { currentSession, transactAsUser } from "@/lib/engine/session";
import { transact } from "@/lib/engine/transact";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { confirmedWith, withoutMail } from "@/lib/flows/factors/step-up";
import { singleUse } from "@/lib/limits/limits";
import { prisma } from "@/lib/platform/prisma";
import { recordStepUp } from "@/lib/sessions/step-ups";
import {
  CEREMONY_LIFETIME,
  readAnswer,
  requestOptions,
  verifyAssertion,
  type Answer,
} from "@/lib/users/passkeys";
import type { User } from "@/lib/users/user";
import type { Entry, SignInOutcome } from "./entry";
import { finishSignIn } from "./finish";

export const UNKNOWN_PASSKEY = fail("invalid_credentials", { detail: { key: "passkeyUnknown" } });

/** A sign-in names no address, so its options tell nobody who has a passkey. */
export async function optionsToUse(caller: Caller, use: "sign-in" | "step-up"): Promise<Result<object>> {
  if (use === "sign-in") return ok(await requestOptions({ use, sessionId: null }, []));
  const session = await currentSession(caller);
  if (!session.ok) return session;
  const { id: sessionId, user } = session.value;
  const owned = await prisma().passkey.findMany({ where: { userId: user.id } });
  return ok(await requestOptions({ use, sessionId }, owned));
}

export async function spendCeremony(unit: UnitOfWork, { ceremonyId }: Answer): Promise<boolean> {
  return !(await unit.charges.spend(singleUse(`passkey:${ceremonyId}`, CEREMONY_LIFETIME)));
}

async function provePasskey(unit: UnitOfWork, user: User, answer: Answer): Promise<boolean> {
  const passkey = await prisma().passkey.findFirst({ where: { id: answer.credentialId, userId: user.id } });
  const counter = passkey ? await verifyAssertion(answer, passkey) : undefined;
  if (counter === undefined || !(await spendCeremony(unit, answer))) {
    unit.audit({ type: "sign_in_failed", failure: "wrong_passkey" });
    return false;
  }
  unit.write(
    sql`UPDATE passkeys SET counter = ${counter}, last_used_at = ${unit.now} WHERE id = ${answer.credentialId}`,
  );
  return true;
}

export async function signInWithPasskey(
  caller: Caller,
  json: string,
  entry: Entry,
): Promise<Result<SignInOutcome>> {
  const answer = readAnswer(json, { use: "sign-in", sessionId: null });
  const owner =
    answer && (await prisma().user.findFirst({ where: { passkeys: { some: { id: answer.credentialId } } } }));
  if (!answer || !owner) return UNKNOWN_PASSKEY;

  return transact(caller, owner.email, async (unit) => {
    const { user } = unit;
    if (!user?.verifiedAt || !(await provePasskey(unit, user, answer))) return UNKNOWN_PASSKEY;
    if (!user.disabledAt) return finishSignIn(unit, { methods: ["passkey"], how: "passkey" }, entry);
    unit.audit({ type: "sign_in_failed", failure: "disabled" });
    return UNKNOWN_PASSKEY;
  });
}

export function stepUpWithPasskey(
  caller: Caller,
  { action, passkey }: { action: string; passkey: string },
): Promise<Result<void>> {
  return transactAsUser(caller, async (unit, user, sessionId) => {
    const answer = readAnswer(passkey, { use: "step-up", sessionId });
    if (!answer || !(await provePasskey(unit, user, answer))) return UNKNOWN_PASSKEY;
    return ok(
      unit.write(
        ...withoutMail(confirmedWith(action)).map((confirmed) =>
          recordStepUp(sessionId, confirmed, unit.now),
        ),
      ),
    );
  });
}
