import { endpoints } from "@/lib/contracts/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { readAccount } from "@/lib/flows/account-data";
import { download } from "@/lib/http/download";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.exportAccount, async (_input, { caller }) =>
  mapResult(await readAccount(caller, { everything: true }), (account) =>
    download("account.json", "application/json", JSON.stringify(account, null, 2)),
  ),
);
