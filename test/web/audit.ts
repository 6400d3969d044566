import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "playwright-core";

const SMALLEST_TARGET = 44;

async function axeFindings(page: Page): Promise<string[]> {
  // Sending axe's source takes longer than its check, so a page gets it once.
  const axeSource = (await page.evaluate("'axe' in window")) ? ";" : undefined;
  // Legacy mode checks in place, without a second page for frames, of which there are none.
  const { violations } = await new AxeBuilder({ page, axeSource })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

function layoutFindings(page: Page): Promise<string[]> {
  return page.evaluate((smallest) => {
    const small = [...document.querySelectorAll<HTMLElement>("button, a, input")]
      .filter(({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight) < smallest)
      .map((target) => `too small: ${target.outerHTML.slice(0, 120)}`);
    const wide = [document.documentElement, ...document.querySelectorAll("dialog")]
      .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
      .map(({ tagName }) => `${tagName} scrolls sideways`);
    const markup = [...document.querySelectorAll("b")].some(({ textContent }) => textContent === "Zoë");
    return [...small, ...wide, ...(markup ? ["a name became markup"] : [])];
  }, SMALLEST_TARGET);
}

/** What axe finds on the screen in either theme, and what is too small or too wide. */
export async function audit(page: Page): Promise<string[]> {
  const findings: string[] = [];
  for (const [contrast, theme] of [
    ["more", "high"],
    ["no-preference", "normal"],
  ] as const) {
    await page.emulateMedia({ contrast });
    await page.locator(`html[data-contrast=${theme}]`).waitFor();
    findings.push(...(await axeFindings(page)).map((finding) => `${theme}: ${finding}`));
  }
  return [...findings, ...(await layoutFindings(page))];
}
