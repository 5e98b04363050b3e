import { endpoints } from "@/lib/contracts/api/endpoints";
import { deleteAccount } from "@/lib/flows/account/delete";
import { readAccount, updateProfile } from "@/lib/flows/account/details";
import { successBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = apiRoute(endpoints.account, (_input, { caller }) => readAccount(caller));

export const PATCH = apiRoute(endpoints.updateProfile, async (input, { caller }) =>
  successBody(await updateProfile(caller, input)),
);

export const DELETE = apiRoute(endpoints.deleteAccount, async (_input, { caller }) =>
  successBody(await deleteAccount(caller)),
);
