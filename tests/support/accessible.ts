import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { hasScripts } from "./steps";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** axe is a script, so a run with JavaScript off checks nothing here. */
export async function expectAccessible(page) {
  if (!hasScripts()) return;
  const { violations } = await new AxeBuilder({ page }).withTags(WCAG_22_AA).setLegacyMode().analyze();
  expect
    .soft(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      page.url(),
    )
    .toEqual([]);
  expect
    .soft(
      await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
      `${page.url()} scrolls sideways`,
    )
    .toBeLessThanOrEqual(0);
  const cutOff = (tables) =>
    tables
      .filter((table) => table.offsetWidth > table.parentElement.clientWidth + 1)
      .map((table) => table.innerText);
  expect
    .soft(await page.locator("table:visible").evaluateAll(cutOff), `${page.url()} cuts a table off`)
    .toEqual([]);
}
