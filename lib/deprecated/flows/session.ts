/** @deprecated Import it from where this line does. */
export { currentSession, signOut, transactAsUser } from "@/lib/engine/session";
