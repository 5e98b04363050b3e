/** @deprecated Import it from where this line does. */
export type { Caller } from "@/lib/engine/caller";
