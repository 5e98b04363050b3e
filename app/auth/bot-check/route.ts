import { endpoints } from "@/lib/contracts/api/endpoints";
import { ok } from "@/lib/contracts/result";
import { apiRoute } from "@/lib/http/api/route";
import { newPuzzle } from "@/lib/limits/bot-check";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = apiRoute(endpoints.botCheck, async () => ok(await newPuzzle()));
