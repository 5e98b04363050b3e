import { readImportProgress } from "@/lib/admin/transfer-users";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(adminEndpoints.importProgress, (_input, { admin }) =>
  readImportProgress(admin),
);
