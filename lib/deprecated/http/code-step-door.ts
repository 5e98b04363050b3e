/** @deprecated Import it from where this line does. */
export { codeStepAction, resent } from "@/lib/http/pages/code-step-action";
