import { useEffect, useRef } from "preact/hooks";
import { useDevice } from "../../../../web/access/Device.ts";
import type { Point } from "../../grid.ts";
import { t } from "../texts.ts";
import { nearestFood, type BoardView, type StateSource } from "./boardView.ts";

/** Sounds each food and crash, and says where the food is. A player hears only of their own snake. */
export function useBoardSounds(source: StateSource, board: BoardView): void {
  const { voice, chimes, notices, preferences } = useDevice();
  const { own } = board;
  const former = useRef(board);
  useEffect(() => {
    const before = former.current;
    former.current = board;
    if (before.roundId !== board.roundId) return;
    for (const { name, score, alive, isOwn } of board.snakes) {
      const was = before.snakes.find((snake) => snake.name === name);
      if (!was || (own && !isOwn)) continue;
      if (score > was.score) {
        chimes.play("correct");
        notices.tellScreenReader(t("heard.ate", { name, score }));
      }
      if (was.alive && !alive) {
        if (isOwn) chimes.play("wrong");
        notices.tellScreenReader(t("heard.crashed", { name }));
      }
    }
  }, [board, own, chimes, notices]);

  useEffect(() => {
    const food = nearestFood(source.state, own?.name);
    if (!food || source.state.phase !== "playing") return;
    const text = foodText(food.way);
    if (preferences.now.spokenCues) voice.say(text);
    else notices.tellScreenReader(text);
  }, [own?.foodKey, own?.name, source, preferences, voice, notices]);
}

function foodText({ x, y }: Point): string {
  const across = t(x < 0 ? "heard.left" : "heard.right", { cells: Math.abs(x) });
  const along = t(y < 0 ? "heard.up" : "heard.down", { cells: Math.abs(y) });
  if (x !== 0 && y !== 0) return t("heard.foodAside", { across, along });
  return t("heard.foodInLine", { way: x === 0 ? along : across });
}
