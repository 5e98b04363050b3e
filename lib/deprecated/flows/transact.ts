/** @deprecated Import it from where this line does. */
export { transact, type Decision } from "@/lib/engine/transact";
