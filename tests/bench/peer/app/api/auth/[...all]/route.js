import { toNextJsHandler } from "better-auth/next-js";
import { auth } from "../../../../auth.jsx";

export const { GET, POST } = toNextJsHandler(auth);
