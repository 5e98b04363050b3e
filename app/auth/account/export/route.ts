import { endpoints } from "@/lib/contracts/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { exportAccount } from "@/lib/flows/export-account";
import { download } from "@/lib/http/download";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.exportAccount, async (_input, { caller }) =>
  mapResult(await exportAccount(caller), (json) => download("account.json", "application/json", json)),
);
