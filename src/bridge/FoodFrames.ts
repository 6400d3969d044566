import { frame } from "../door/frames.ts";
import { foodPosition, POND_SIZE } from "../game/pond.ts";
import type { Session } from "../game/Session.ts";
import type { Food } from "../game/state.ts";
import { describeVerb, type VerbSpelling } from "./catalogue.ts";
import type { Payload } from "./serverMessages.ts";

/** Printing a fraction is slow, so each is printed once. A thousandth of the pond is about a pixel. */
const FRACTIONS = Array.from({ length: 1001 }, (_, thousandths) => `${thousandths / 1000}`);

type FixedFields = Omit<Payload<"FOOD_STATE_UPDATE">["foods"][number], "x" | "y">;

/** Makes `FOOD_STATE_UPDATE`, which is most of all that the bridge sends. Only a food's place is encoded anew. */
export class FoodFrames {
  /** Each food's JSON without its closing brace. */
  readonly #openings = new WeakMap<Food, string>();

  next({ state, round }: Session, spelling: VerbSpelling): Buffer {
    let foods = "";
    state.foods.forEach((food, instanceId) => {
      const { x, y } = foodPosition(food, round?.elapsedMs ?? 0);
      const opening = this.#openings.get(food) ?? this.#open(food, instanceId, spelling);
      foods += `${foods && ","}${opening},"x":${asText(x)},"y":${asText(y)}}`;
    });
    return frame(`{"type":"FOOD_STATE_UPDATE","payload":{"foods":[${foods}]}}`);
  }

  #open(food: Food, instanceId: string, spelling: VerbSpelling): string {
    const fixed: FixedFields = {
      instanceId,
      foodId: food.foodId,
      type: food.foodId,
      vx: asSpeed(food.vx),
      vy: asSpeed(food.vy),
      effect: food.effect === "" ? null : describeVerb(food.effect, spelling),
    };
    const opening = JSON.stringify(fixed).slice(0, -1);
    this.#openings.set(food, opening);
    return opening;
  }
}

function asText(pixels: number): string {
  const thousandths = Math.round((pixels / POND_SIZE) * 1000);
  return FRACTIONS[thousandths] ?? `${thousandths / 1000}`;
}

function asSpeed(pixelsPerSecond: number): number {
  return Math.round((pixelsPerSecond / POND_SIZE) * 10_000) / 10_000;
}
