import { showSettings, updateSettings } from "@/lib/admin/settings";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(endpoints.settings, (_input, { admin }) => showSettings(admin));

export const PATCH = adminRoute(endpoints.updateSettings, (patch, { admin }) => updateSettings(admin, patch));
