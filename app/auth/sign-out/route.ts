import { endpoints } from "@/lib/contracts/endpoints";
import { signOut } from "@/lib/flows/session";
import { successBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.signOut, async (_input, { caller }) =>
  successBody(await signOut(caller)),
);
