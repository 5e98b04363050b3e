import { linkStanding, type LinkStanding } from "@/lib/challenges/redeem";
import { findSpentLink } from "@/lib/challenges/spent-links";
import { findChallengeForLink } from "@/lib/challenges/store";
import type { Purpose } from "@/lib/contracts/purposes";
import type { Caller } from "@/lib/engine/caller";
import { loadSnapshot } from "@/lib/engine/snapshot";
import { invitationObstacle, type InvitationObstacle } from "./by-invitation";

/** The purposes whose mail can carry a link. */
export type LinkPurpose = Extract<Purpose, "sign-in" | "verify-email" | "reset-password" | "invite">;

export type Link =
  | { standing: "unknown"; purpose?: LinkPurpose; destination?: string }
  | {
      standing: Exclude<LinkStanding, "unknown"> | InvitationObstacle;
      purpose: LinkPurpose;
      /** Never shown: a link must not reveal its address to whoever has come by it. */
      email: string;
      destination?: string;
    };

/** Looks at a link and changes nothing, since mail scanners open links too. */
export async function inspectLink(caller: Caller, token: string): Promise<Link> {
  const challenge = await findChallengeForLink(token);
  const standing = linkStanding(challenge, token, new Date());
  if (!challenge || standing === "unknown") {
    const spent = await findSpentLink(token);
    return {
      standing: "unknown",
      purpose: spent?.purpose as LinkPurpose,
      destination: spent?.destination ?? undefined,
    };
  }

  const { email, purpose, destination } = challenge;
  const obstacle = purpose === "invite" ? invitationObstacle(await loadSnapshot(caller, email)) : undefined;
  return {
    standing: obstacle ?? standing,
    purpose: purpose as LinkPurpose,
    email,
    destination: destination ?? undefined,
  };
}
