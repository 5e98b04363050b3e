import { MINUTE } from "@/lib/contracts/time";
import { FLASH_COOKIE } from "@/lib/http/cookies";
import { signedCookie } from "@/lib/http/signed-cookies";

/**
 * What an action has to say on the page that it leads to. It is signed, so no link can claim that something was
 * done (G12). The proxy removes it after one page, or else that page's script does.
 */
export const flashCookie = signedCookie<{ text: string; tone: "good" | "warning" }>(FLASH_COOKIE, MINUTE, {
  httpOnly: false,
});
