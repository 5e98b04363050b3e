/** @deprecated Import it from where this line does. */
export * from "@/lib/engine/code-status";
