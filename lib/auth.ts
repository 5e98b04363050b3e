// The public interface for your own pages and server actions.
export type { PublicUser as User } from "./contracts/user";
export { getUser, requireUser } from "./http/guards";
