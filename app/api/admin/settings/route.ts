import { showSettings, updateSettings } from "@/lib/admin/settings";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = apiRoute(endpoints.settings, (_input, { caller }) => showSettings(caller));

export const PATCH = apiRoute(endpoints.updateSettings, (patch, { caller }) => updateSettings(caller, patch));
