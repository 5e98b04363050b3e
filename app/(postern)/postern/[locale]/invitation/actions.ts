"use server";

import { acceptInvitationInput } from "@/lib/contracts/api/inputs";
import { acceptInvitation } from "@/lib/flows/sign-in/by-invitation";
import { arrive } from "@/lib/http/pages/browser-session";
import { onJourney } from "@/lib/http/pages/return-to";
import { formDoor } from "@/lib/http/pages/server-action";

export const acceptByCode = formDoor(
  onJourney(acceptInvitationInput, async (input, visit, journey) =>
    arrive(visit, await acceptInvitation(visit.caller, input), journey),
  ),
);
