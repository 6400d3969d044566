import type { Locator, Page } from "playwright-core";
import { until } from "../support/until.ts";

export const SCAN_STEP_MS = 2000;

/** One device with the page open, worked as a person would work it. */
export class Tablet {
  constructor(readonly page: Page) {}

  button(name: string | RegExp): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  press(name: string | RegExp): Promise<void> {
    return this.button(name).click();
  }

  async sees(heading: string | RegExp): Promise<void> {
    await this.page.getByRole("heading", { name: heading, exact: true }).waitFor();
  }

  async reads(text: string | RegExp): Promise<void> {
    await this.page.getByText(text).first().waitFor();
  }

  /** All that the page has loaded so far, as it went over the network. */
  bytesTransferred(): Promise<number> {
    return this.page.evaluate(
      "document.fonts.ready.then(() => performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0))",
    );
  }

  spoken(): Promise<string[]> {
    return this.page.evaluate("spoken");
  }

  async hears(text: string): Promise<void> {
    await until(async () => (await this.spoken()).includes(text), `"${text}" to be spoken`);
  }

  /** Joins under this name, by these buttons of the joining screen. */
  async sit(name: string, ...buttons: (string | RegExp)[]): Promise<void> {
    await this.page.getByLabel("Your name").fill(name);
    for (const button of buttons) await this.press(button);
    await this.page.locator(".joining, .colors").waitFor({ state: "detached" });
  }

  /** Stops the page's clock, which is then stepped by hand, so that a slow machine cannot press too late. */
  async stopClock(): Promise<void> {
    await this.page.clock.pauseAt((await this.page.evaluate(() => Date.now())) + 60 * SCAN_STEP_MS);
  }

  /** Waits for the light and presses the space bar: once for the row, once for the button. It needs `clock.install()`. */
  async scanTo(name: RegExp): Promise<void> {
    const { clock, keyboard } = this.page;
    await this.button(name).waitFor();
    await this.stopClock();
    for (let step = 0; step < 40; step++) {
      const names = await this.page.locator("[data-scan]").allInnerTexts();
      if (!names.some((each) => name.test(each))) await clock.fastForward(SCAN_STEP_MS);
      else {
        await keyboard.press("Space");
        if (names.length === 1) return clock.resume();
      }
    }
    throw new Error(`The light never came to ${name}`);
  }

  /** Starts a session from the home screen, and gives its code. */
  async host(): Promise<string> {
    await this.press(/^Start a session/);
    return (await this.page.locator(".code").textContent())!;
  }
}
