import type { Locator, Page } from "playwright-core";
import { until } from "../support/until.ts";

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

  spoken(): Promise<string[]> {
    return this.page.evaluate("spoken");
  }

  async hears(text: string): Promise<void> {
    await until(async () => (await this.spoken()).includes(text), `"${text}" to be spoken`);
  }

  /** Starts a session from the home screen, and gives its code. */
  async host(): Promise<string> {
    await this.press(/^Start a session/);
    return (await this.page.locator(".code").textContent())!;
  }
}
