import sql, { type Sql } from "sql-template-tag";
import type { AddressState, Lane } from "@/lib/challenges/state";
import { selectAddress, toAddressState, type StoredAddress } from "@/lib/challenges/store";
import type { Settings } from "@/lib/contracts/settings";
import type { LoadedCounters } from "@/lib/limits/charges";
import { selectCounters, type RateCounter } from "@/lib/limits/counters";
import { networkLimits, refusalRowLimit } from "@/lib/limits/limits";
import { selectSuppression, type Suppression } from "@/lib/mail/suppressions";
import { fromRow, preparedQuery } from "@/lib/platform/db";
import { selectSessionOwner } from "@/lib/sessions/sessions";
import { getSettings } from "@/lib/settings/settings";
import { selectInvitation, type Invitation } from "@/lib/users/invitations";
import { selectUser, type User } from "@/lib/users/user";
import type { Caller } from "./caller";

/** Everything there is to know about one address at one moment, from one snapshot. */
export interface AddressSnapshot {
  now: Date;
  settings: Settings;
  address: AddressState;
  user: User | null;
  invitation: Invitation | null;
  suppression: Suppression | null;
  lane: Lane;
  counted: LoadedCounters;
  hasWebhooks: boolean;
}

interface Row<Extra> {
  extra: Extra;
  hasWebhooks: boolean;
  address: StoredAddress | null;
  account: object | null;
  invitation: object | null;
  suppression: object | null;
  sessionOwner: string | null;
  counters: object[] | null;
}

function laneOf(caller: Caller, user: User | null, sessionOwner: string | null): Lane {
  if (!user) return "stranger";
  if (user.id === sessionOwner) return "holder";
  const revoked = user.revokedSessions.includes(caller.lastSessions?.[user.id] ?? "");
  return caller.knownUserIds.includes(user.id) && !revoked ? "known" : "stranger";
}

/** `extra` is one more value to read in the same round trip. */
export async function loadSnapshot<Extra = never>(
  caller: Caller,
  email: string,
  extra: Sql = sql`NULL`,
): Promise<AddressSnapshot & { extra?: Extra }> {
  const [settings, start] = [await getSettings(), new Date()];
  const limits = [...networkLimits(caller.ip, settings), refusalRowLimit(caller.ip)];
  const [row] = await preparedQuery<Row<Extra>>(sql`
    SELECT
    (${selectAddress(email)}) AS address,
    (${selectUser(email)}) AS account,
    (${selectInvitation(email)}) AS invitation,
    (${selectSuppression(email)}) AS suppression,
    (${selectSessionOwner(caller.sessionId, start)}) AS session_owner,
    (SELECT json_agg(c) FROM (${selectCounters(limits)}) c) AS counters,
      EXISTS (SELECT FROM webhooks) AS has_webhooks,
      ${extra} AS extra`);
  const user = row?.account ? fromRow<User>(row.account) : null;
  return {
    // Taken after the load, so that nothing in the snapshot lies in its future.
    now: new Date(),
    settings,
    extra: row?.extra,
    hasWebhooks: row?.hasWebhooks ?? false,
    address: toAddressState(email, row?.address ?? null),
    user,
    invitation: row?.invitation ? fromRow<Invitation>(row.invitation) : null,
    suppression: row?.suppression ? fromRow<Suppression>(row.suppression) : null,
    lane: laneOf(caller, user, row?.sessionOwner ?? null),
    counted: { limits, counters: row?.counters?.map(fromRow<RateCounter>) ?? [] },
  };
}
