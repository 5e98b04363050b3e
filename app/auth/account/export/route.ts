import { endpoints } from "@/lib/contracts/api/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { exportAccount } from "@/lib/flows/account/export";
import { download } from "@/lib/http/api/download";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = apiRoute(endpoints.exportAccount, async (_input, { caller }) =>
  mapResult(await exportAccount(caller), (json) => download("account.json", "application/json", json)),
);
