// The public interface for your own pages and server actions.
export type { PublicUser as User } from "./contracts/user";
export { auth, signOut } from "@/lib/http/pages/authjs";
export { getUser, requireAdmin, requireStepUp, requireUser } from "./http/pages/guards";
