import { until } from "../../../support/until.ts";
import { Tablet } from "../../../web/Tablet.ts";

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
}
