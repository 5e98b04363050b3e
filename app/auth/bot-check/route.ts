import { endpoints } from "@/lib/contracts/api/endpoints";
import { ok } from "@/lib/contracts/result";
import { jsonDoor } from "@/lib/http/api/route";
import { newPuzzle } from "@/lib/limits/bot-check";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = jsonDoor(endpoints.botCheck, async () => ok(await newPuzzle()));
