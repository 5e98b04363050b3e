import { readImportProgress } from "@/lib/admin/transfer-users";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(endpoints.importProgress, (_input, { admin }) => readImportProgress(admin));
