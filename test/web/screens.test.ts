import assert from "node:assert/strict";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "playwright-core";
import { describeWith } from "../support/programs.ts";
import { withClassroom } from "./Classroom.ts";
import { tour } from "./tour.ts";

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

describeWith(["chromium"], "every screen of the page", function () {
  const classroom = withClassroom(this);

  it("passes axe in both themes, and fits a phone with no target under 44 px", async () => {
    const findings: string[] = [];
    await tour(
      classroom(),
      async (screen, { page }) => {
        for (const [contrast, theme] of [
          ["more", "high"],
          ["no-preference", "normal"],
        ] as const) {
          await page.emulateMedia({ contrast });
          await page.locator(`html[data-contrast=${theme}]`).waitFor();
          findings.push(...(await axeFindings(page)).map((finding) => `${screen}, ${theme}: ${finding}`));
        }
        findings.push(...(await layoutFindings(page)).map((finding) => `${screen}: ${finding}`));
      },
      // Low-sensory has a plain ground, against which axe can work out every contrast.
      { viewport: { width: 375, height: 667 }, reducedMotion: "reduce" },
    );
    assert.deepEqual(findings, []);
  });
});
