import { endpoints } from "@/lib/contracts/endpoints";
import { readAccount, updateProfile } from "@/lib/flows/account-data";
import { deleteAccount } from "@/lib/flows/delete-account";
import { successBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.account, (_input, { caller }) => readAccount(caller));

export const PATCH = jsonDoor(endpoints.updateProfile, async (input, { caller }) =>
  successBody(await updateProfile(caller, input)),
);

export const DELETE = jsonDoor(endpoints.deleteAccount, async (_input, { caller }) =>
  successBody(await deleteAccount(caller)),
);
