/** @deprecated Import it from where this line does. */
export * from "@/lib/flows/factors/step-up";
