"use server";

import { acceptInvitationInput } from "@/lib/contracts/inputs";
import { acceptInvitation } from "@/lib/flows/accept-invitation";
import { arrive } from "@/lib/http/arrive";
import { formDoor } from "@/lib/http/form-door";
import { onJourney } from "@/lib/http/journey";

export const acceptByCode = formDoor(
  onJourney(acceptInvitationInput, async (input, visit, journey) =>
    arrive(visit, await acceptInvitation(visit.caller, input), journey),
  ),
);
