import { showSettings, updateSettings } from "@/lib/admin/settings";
import { endpoints } from "@/lib/contracts/endpoints";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.settings, (_input, { caller }) => showSettings(caller));

export const PATCH = jsonDoor(endpoints.updateSettings, (patch, { caller }) => updateSettings(caller, patch));
