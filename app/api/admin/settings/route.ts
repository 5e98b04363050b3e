import { showSettings, updateSettings } from "@/lib/admin/settings";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { jsonDoor } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = jsonDoor(endpoints.settings, (_input, { caller }) => showSettings(caller));

export const PATCH = jsonDoor(endpoints.updateSettings, (patch, { caller }) => updateSettings(caller, patch));
