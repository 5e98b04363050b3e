// Asking again is the same as asking: the resend policy and the cooldown apply to both.
export { OPTIONS, POST } from "../request/route";
