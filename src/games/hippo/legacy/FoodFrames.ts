import { frame } from "../../../door/frames.ts";
import { foodPosition, POND_SIZE, type LaunchRecord } from "../pond.ts";
import type { Food, HippoState } from "../state.ts";
import type { HippoRound } from "../types.ts";
import type { FoodId } from "../vocabulary.ts";
import { describeVerb, type VerbSpelling } from "./catalogue.ts";
import type { Payload } from "./serverMessages.ts";

/** Room for a sign and three decimals. A thousandth of the pond is about a pixel. */
const BLANK = " 0.000";
const X_TO_Y = `${BLANK},"y":`.length;
const [SPACE, MINUS, ZERO] = [0x20, 0x2d, 0x30];

type FixedFields = Omit<Payload<"FOOD_STATE_UPDATE">["foods"][number], "x" | "y">;

/** A frame for one set of foods, with a blank for each place. */
interface Form {
  round: HippoRound;
  wavesLaunched: number;
  bytes: Uint8Array;
  blanks: (LaunchRecord & { xAt: number })[];
}

/** Makes `FOOD_STATE_UPDATE`, which is most of all that the bridge sends. A step only fills in the places. */
export class FoodFrames {
  /** Each food's JSON up to its place. It keeps the spelling that it was launched with. */
  readonly #openings = new WeakMap<Food, string>();
  #form: Form | undefined;

  /** The next call writes over these bytes. */
  next({ foods }: HippoState, round: HippoRound, spelling: VerbSpelling): Uint8Array {
    let form = this.#form;
    // Only a wave brings foods, so between two waves as many foods are the same foods.
    if (
      form?.round !== round ||
      form.wavesLaunched !== round.hidden.wavesLaunched ||
      form.blanks.length !== foods.size
    )
      form = this.#form = this.#draw(foods, round, spelling);
    for (const blank of form.blanks) {
      const { x, y } = foodPosition(blank, round.elapsedMs);
      fillIn(form.bytes, blank.xAt, x);
      fillIn(form.bytes, blank.xAt + X_TO_Y, y);
    }
    return form.bytes;
  }

  #draw(foods: HippoState["foods"], round: HippoRound, spelling: VerbSpelling): Form {
    const blanks: Form["blanks"] = [];
    let text = `{"type":"FOOD_STATE_UPDATE","payload":{"foods":[`;
    foods.forEach((food, instanceId) => {
      const { originX, originY, vx, vy, launchedAtMs } = food;
      if (blanks.length > 0) text += ",";
      text += this.#openings.get(food) ?? this.#open(food, instanceId, spelling);
      blanks.push({ originX, originY, vx, vy, launchedAtMs, xAt: Buffer.byteLength(text) });
      text += `${BLANK},"y":${BLANK}}`;
    });
    text += "]}}";
    // A copy, since a small `Buffer` keeps its whole pool from being collected.
    const bytes = new Uint8Array(frame(text));
    const headerLength = bytes.length - Buffer.byteLength(text);
    for (const blank of blanks) blank.xAt += headerLength;
    return { round, wavesLaunched: round.hidden.wavesLaunched, bytes, blanks };
  }

  #open(food: Food, instanceId: string, spelling: VerbSpelling): string {
    // A session that has a JSON client has no words of its own.
    const foodId = food.foodId as FoodId;
    const fixed: FixedFields = {
      instanceId,
      foodId,
      type: foodId,
      vx: asSpeed(food.vx),
      vy: asSpeed(food.vy),
      effect: food.effect === "" ? null : describeVerb(food.effect, spelling),
    };
    const opening = `${JSON.stringify(fixed).slice(0, -1)},"x":`;
    this.#openings.set(food, opening);
    return opening;
  }
}

/** Writes a place as a share of the pond. A food is removed long before that needs a second whole digit. */
function fillIn(bytes: Uint8Array, at: number, pixels: number): void {
  const signed = Math.round((pixels / POND_SIZE) * 1000);
  const thousandths = Math.abs(signed);
  bytes[at] = signed < 0 ? MINUS : SPACE;
  bytes[at + 1] = digit(thousandths / 1000);
  bytes[at + 3] = digit(thousandths / 100);
  bytes[at + 4] = digit(thousandths / 10);
  bytes[at + 5] = digit(thousandths);
}

function digit(value: number): number {
  return ZERO + (Math.floor(value) % 10);
}

function asSpeed(pixelsPerSecond: number): number {
  return Math.round((pixelsPerSecond / POND_SIZE) * 10_000) / 10_000;
}
