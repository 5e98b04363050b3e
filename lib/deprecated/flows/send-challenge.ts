/** @deprecated Import it from where this line does. */
export { maySkip, mustSend, sendChallenge, type SentChallenge as Asked } from "@/lib/engine/send-challenge";
