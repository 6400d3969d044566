import { drawFood, randomFor } from "./chance.ts";
import { MODE_RULES } from "./modes.ts";
import { takeFromQueue } from "./picks.ts";
import { POND_CENTRE, TOWARD_EDGE } from "./pond.ts";
import { Food } from "./state.ts";
import type { HippoRound, HippoSession } from "./types.ts";
import { verbFor } from "./verbs.ts";
import type { WordId } from "./vocabulary.ts";

const WAVE_INTERVAL_MS = 3000;
const MAX_ANGLE = 45;

export function isWaveDue({ state }: HippoSession, round: HippoRound): boolean {
  return round.elapsedMs * state.options.pace >= (round.hidden.wavesLaunched + 1) * WAVE_INTERVAL_MS;
}

/** One food per hippo, all of one kind, at one angle that is turned to each edge. */
export function launchWave(session: HippoSession, round: HippoRound): void {
  const { foods, target, options, mode } = session.state;
  const wave = ++round.hidden.wavesLaunched;
  const random = randomFor(round.seed, "wave", wave);
  const angle = (random() * 2 - 1) * MAX_ANGLE;
  const foodId = takeFromQueue(session) ?? drawFood(foodsInPlay(session), target.foodId, random);
  if (foodId === null) return;
  if (target.foodId === "") {
    target.foodId = foodId;
    session.emit({ type: "target" });
  }

  // Rounded as the wire rounds them, so that clients work out the same places.
  const speed = MODE_RULES[mode].foodSpeed * options.pace;
  const ahead = Math.fround(speed * Math.cos((angle * Math.PI) / 180));
  const aside = Math.fround(speed * Math.sin((angle * Math.PI) / 180));
  for (const seat of session.seats) {
    if (seat.player.edge === "") continue;
    const toward = TOWARD_EDGE[seat.player.edge];
    const food = new Food({
      foodId,
      originX: POND_CENTRE,
      originY: POND_CENTRE,
      vx: toward.x * ahead + toward.y * aside,
      vy: toward.y * ahead - toward.x * aside,
      launchedAtMs: round.elapsedMs,
      effect: verbFor(session, seat, foodId) ?? "",
      lasting: options.lastingTarget && foodId === target.foodId,
    });
    foods.set(`food-${wave}-${seat.userId}`, food);
  }
  session.emit({ type: "wave", wave, foodId, angle });
}

/** A target from outside the session's foods is drawn too, or nobody could score after its first wave. */
function foodsInPlay({ state: { options, target } }: HippoSession): WordId[] {
  const foods = [...options.foods];
  return target.foodId === "" || foods.includes(target.foodId) ? foods : [...foods, target.foodId];
}
