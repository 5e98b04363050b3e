import { endpoints } from "@/lib/contracts/api/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { completeReset } from "@/lib/flows/sign-in/reset-password";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.resetPassword, async (input, { caller }) =>
  mapResult(await completeReset(caller, input), ({ waysIn }) => ({
    success: true as const,
    waysIn: waysIn.length > 0 ? waysIn : undefined,
  })),
);
