import { endpoints } from "@/lib/contracts/endpoints";
import { ok } from "@/lib/contracts/result";
import { jsonDoor } from "@/lib/http/json-door";
import { newPuzzle } from "@/lib/limits/bot-check";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.botCheck, async () => ok(await newPuzzle()));
