/** @deprecated Import it from where this line does. */
export { formAction, parsed, serverAction as formDoor } from "@/lib/http/pages/server-action";
