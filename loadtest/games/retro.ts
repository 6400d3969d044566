import { RetroClient, type RetroBoard } from "../clients/RetroClient.ts";
import type { BotGame } from "./BotGame.ts";

/** A guest who plays alone: they go for the food, and once the time is up for the wall. */
export const retro: BotGame = {
  people: [{ userId: "guest", role: "Player" }],
  isTimed: false,
  hasSteps: true,
  enter: (_, { server }) => RetroClient.enter(server),

  lesson({ presenter: guest }) {
    if (!(guest instanceof RetroClient)) throw new Error("Retro Snake needs a client of its own");
    let endsAt = 0;
    return {
      start(seconds) {
        endsAt = performance.now() + seconds * 1000;
        guest.act("startGame", "single");
      },
      screenOf: () => ({
        onStep() {
          if (guest.board && performance.now() < endsAt) guest.act("sendMove", towardFood(guest.board));
        },
      }),
    };
  },
};

/** The server ignores a turn backwards, so a food that lies behind takes a turn aside first. */
function towardFood({ food, players: [{ body, direction }] }: RetroBoard): string {
  const [head] = body;
  if (direction === "up" || direction === "down") {
    const isAhead = food.x === head.x && food.y < head.y === (direction === "up");
    return isAhead ? direction : food.x < head.x || (food.x === head.x && head.x > 0) ? "left" : "right";
  }
  const isAhead = food.x !== head.x && food.x < head.x === (direction === "left");
  return isAhead ? direction : food.y < head.y || (food.y === head.y && head.y > 0) ? "up" : "down";
}
