import Bowser from "bowser";
import type { Translator } from "./translator";

/** "Firefox on Windows". Only names that Bowser knows are used: the header is the caller's own text. */
export function describeBrowser(t: Translator, userAgent: string | null): string {
  const { browser, os } = Bowser.parse(userAgent || " ");
  if (!browser.name || !Object.values(Bowser.BROWSER_MAP).includes(browser.name))
    return t("common.unknownBrowser");
  return os.name ? t("common.browserOn", { browser: browser.name, system: os.name }) : browser.name;
}
