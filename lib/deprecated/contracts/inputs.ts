/** @deprecated Import it from where this line does. */
export * from "@/lib/contracts/api/inputs";
