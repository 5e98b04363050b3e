/** @deprecated Import it from where this line does. */
export * from "@/lib/flows/sign-in/links";
