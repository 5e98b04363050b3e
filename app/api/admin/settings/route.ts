import { showSettings, updateSettings } from "@/lib/admin/settings";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(adminEndpoints.settings, (_input, { admin }) => showSettings(admin));

export const PATCH = adminRoute(adminEndpoints.updateSettings, (patch, { admin }) =>
  updateSettings(admin, patch),
);
