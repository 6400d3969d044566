import type { FoodId } from "../../src/games/hippo/vocabulary.ts";
import { PRESENTER, send, type Client, type SeenFood } from "../clients/Client.ts";
import { enter } from "../clients/enter.ts";
import type { Observations } from "../play/Observations.ts";
import type { Habits, People } from "../play/people.ts";
import type { BotGame, Lesson } from "./BotGame.ts";
import { Hippo } from "./Hippo.ts";

/** In the order in which the server hands out edges. */
export const HIPPOS = [
  { edge: "bottom", color: "blue" },
  { edge: "top", color: "red" },
  { edge: "right", color: "green" },
  { edge: "left", color: "pink" },
] as const;

const TICKS_PER_PICK = 125;
/** A hippo moves for the first half of each cycle. They take turns, so one is always moving. */
const CYCLE = { ticks: 50, offsetPerHippo: 12 };
const STEPS_PER_LOOK = 4;
/** Beside chasing hippos the AAC user picks early and says each word twice, so that a target lasts until it is caught. */
export const PICKING: Record<"chase" | "other", { firstTick: number; foods: FoodId[] }> = {
  other: { firstTick: TICKS_PER_PICK, foods: ["banana", "carrot", "pizza", "apple"] },
  chase: { firstTick: 10, foods: ["apple", "apple", "pizza", "pizza"] },
};

export const hippos: BotGame = {
  people: [
    PRESENTER,
    { userId: "aac", role: "AAC User" },
    ...HIPPOS.map(({ color }) => ({ userId: color, role: "Hippo Player", color }) as const),
  ],
  isTimed: true,
  hasSteps: true,
  enter,
  lesson,
};

function lesson(
  { presenter, players, watchers }: People,
  { steering = "chase" }: Habits,
  seen: Observations,
): Lesson {
  const [picker = presenter, ...others] = players;
  const swimmers = others.map((client, i) => new Hippo(client, HIPPOS[i]?.edge ?? "bottom", steering));
  // Only a JSON client sees foods move, and only JSON hippos need that.
  const lookout = watchers.find(({ protocol }) => protocol === "json") ?? presenter;
  const claimed = new Set<string>();
  let pick: { foodId: FoodId; at: number; seenBy: Set<Client> } | undefined;

  function react(all: SeenFood[]): void {
    const foods = all.filter(({ instanceId }) => !claimed.has(instanceId));
    if (steering === "chase") for (const hippo of swimmers) hippo.lookAt(foods);
    for (const food of foods) {
      if (swimmers.some((hippo) => hippo.claimIfTouching(food))) claimed.add(food.instanceId);
    }
  }

  return {
    start(seconds) {
      send(presenter, "SET_OPTIONS", { roundSeconds: seconds });
      send(presenter, "START_GAME", { mode: "Medium" });
      send(presenter, "START_TIMER", {});
      for (const hippo of swimmers) hippo.takeEdge();
    },

    tick(ticks) {
      const { firstTick, foods } = PICKING[steering === "chase" ? "chase" : "other"];
      const picks = (ticks - firstTick) / TICKS_PER_PICK;
      const foodId = Number.isInteger(picks) && foods[picks % foods.length];
      if (foodId) {
        pick = { foodId, at: performance.now(), seenBy: new Set() };
        send(picker, "AAC_FOOD_SELECTED", { food: foodId, effect: null });
      }
      swimmers.forEach((hippo, i) => {
        const cycles = (ticks + i * CYCLE.offsetPerHippo) / CYCLE.ticks;
        if (cycles % 1 < 0.5) hippo.move(Math.floor(cycles));
      });
    },

    screenOf(client) {
      let steps = 0;
      return {
        onStep(foods) {
          if (steps++ % STEPS_PER_LOOK === 0 && client === lookout) react(foods());
        },
        onPick(foodId) {
          if (pick?.foodId !== foodId || pick.seenBy.has(client)) return;
          pick.seenBy.add(client);
          seen.by[client.protocol].pickLatencies.add(performance.now() - pick.at);
        },
      };
    },
  };
}
