import assert from "node:assert/strict";
import { until } from "../../../support/until.ts";
import { Tablet } from "../../../web/Tablet.ts";

export const SCAN_STEP_MS = 2000;

/** A device on which Snake is played. */
export class SnakeTablet extends Tablet {
  async joinAsSnake(color: string, name: string): Promise<void> {
    await this.page.getByLabel("Your name").fill(name);
    await this.press(/^Snake/);
    await this.press(new RegExp(`^${color}`));
    await this.page.locator(".player-lobby, .snake-round").waitFor();
  }

  /** At /snake the game's clock slows down with the frames, so on a busy machine this can take long. */
  async outwaitsCountdown(): Promise<void> {
    await this.sees("Steer your snake");
    await this.page.locator(".countdown").waitFor({ state: "detached", timeout: 90_000 });
  }

  /** The cell on which the child's own head is drawn. Between two cells it has a fraction. */
  async ownHead(): Promise<{ x: number; y: number }> {
    const transform = await this.page
      .locator(".snake.own .snake-sprite")
      .evaluate(({ style }) => style.transform);
    const [x, y] = (transform.match(/-?[\d.]+/g) ?? []).map((percent) => Number(percent) / 100);
    return { x, y };
  }

  async headReaches(x: number, y: number): Promise<void> {
    await until(async () => {
      const head = await this.ownHead();
      return head.x === x && head.y === y;
    }, `the head to be drawn on ${x}, ${y}`);
  }

  /** Stops the page's clock, which is then stepped by hand, so that a slow machine cannot press too late. */
  async stopClock(): Promise<void> {
    await this.page.clock.pauseAt((await this.page.evaluate(() => Date.now())) + 30 * SCAN_STEP_MS);
  }

  /** Lets the scanner come to a button, and presses the space bar for its row and for it. */
  async scanTo(name: RegExp): Promise<void> {
    await this.button(name).waitFor();
    await this.stopClock();
    for (let step = 0; step < 40; step++) {
      const lit = await this.page.locator("[data-scan]").allInnerTexts();
      const isLit = lit.some((each) => name.test(each));
      await (isLit ? this.page.keyboard.press("Space") : this.page.clock.fastForward(SCAN_STEP_MS));
      if (isLit && lit.length === 1) return this.page.clock.resume();
    }
    assert.fail(`The light never came to ${name}`);
  }
}
