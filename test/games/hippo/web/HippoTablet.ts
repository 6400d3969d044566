import type { HippoState } from "../../../../src/games/hippo/state.ts";
import { until } from "../../../support/until.ts";
import { Tablet } from "../../../web/Tablet.ts";

/** A device on which the hippos' game is played. */
export class HippoTablet extends Tablet {
  async joinAsHippo(color: string, name?: string): Promise<void> {
    if (name) await this.page.getByLabel("Your name").fill(name);
    await this.press(/^Hippo/);
    await this.press(new RegExp(`^${color}`));
    await this.page.locator(".player-lobby, .hippo-round").waitFor();
  }

  async joinAsPicker(name?: string): Promise<void> {
    if (name) await this.page.getByLabel("Your name").fill(name);
    await this.press(/^Food picker/);
    await this.sees("Pick a food");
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

/** Where along the bottom edge a hippo will meet the next food that is flying there. */
export function landingAtBottom({ foods }: HippoState): number | undefined {
  const food = [...foods.values()].find(({ vx, vy }) => vy > Math.abs(vx));
  return food && food.originX + (food.vx / food.vy) * (900 - food.originY);
}
