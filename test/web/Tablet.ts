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

  async joinAsHippo(color: string, name?: string): Promise<void> {
    if (name) await this.page.getByLabel("Your name").fill(name);
    await this.press(/^Hippo/);
    await this.press(new RegExp(`^${color}`));
    await this.page.locator(".hippo-lobby, .hippo-round").waitFor();
  }

  async joinAsPicker(name?: string): Promise<void> {
    if (name) await this.page.getByLabel("Your name").fill(name);
    await this.press(/^Food picker/);
    await this.sees("Pick a food");
  }

  /** Starts a session from the home screen, and gives its code. */
  async host(): Promise<string> {
    await this.press(/^Start a session/);
    return (await this.page.locator(".code").textContent())!;
  }

  /** Where the child's own hippo is drawn, in pond pixels from the top left of their screen's pond. */
  async ownHippo(): Promise<{ x: number; y: number }> {
    const transform = await this.page.locator(".swimmer.own").evaluate((sprite) => sprite.style.transform);
    const [x, y] = transform.match(/[\d.]+/g)!.map((share) => Math.round(Number(share) * 10.24));
    return { x: x!, y: y! };
  }

  async hippoReaches(what: string, isThere: (x: number) => boolean): Promise<void> {
    await until(async () => isThere((await this.ownHippo()).x), what);
  }
}
