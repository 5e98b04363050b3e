/** @deprecated Import it from where this line does. */
export { codeSentBody, successBody } from "@/lib/http/api/bodies";
