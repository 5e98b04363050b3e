/** @deprecated Import it from where this line does. */
export { UnitOfWork as Step } from "@/lib/engine/unit-of-work";
