import Bowser from "bowser";
import { memoise } from "@/lib/base/memoise";
import type { Translator } from "./translator";

const parse = memoise((userAgent) => Bowser.parse(userAgent));

/** "Firefox on Windows". Only names that Bowser knows are used: the header is the caller's own text. */
export function describeBrowser(t: Translator, userAgent: string | null): string {
  const { browser, os } = parse(userAgent || " ");
  if (!browser.name || !Object.values(Bowser.BROWSER_MAP).includes(browser.name))
    return t("common.unknownBrowser");
  return os.name ? t("common.browserOn", { browser: browser.name, system: os.name }) : browser.name;
}
