/** @deprecated Import it from where this line does. */
export { askFor, prove, refuseProven, type Proof, type Secret } from "@/lib/engine/prove";
