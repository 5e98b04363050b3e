/** @deprecated Import it from where this line does. */
export { apiRoute as jsonDoor, preflight } from "@/lib/http/api/route";
