import apple from "emoji:red-apple";
import { useEffect, useState } from "preact/hooks";
import { Picture } from "../../../../web/art/Picture.tsx";
import { pointOf } from "../../grid.ts";
import { Ring } from "../steering/Ring.tsx";
import type { Steering } from "../steering/useSteering.ts";
import { t } from "../texts.ts";
import type { BoardView, StateSource } from "./boardView.ts";
import { DrawnSnake } from "./DrawnSnake.tsx";
import { glideMs } from "./Painter.ts";

interface Props {
  source: StateSource;
  board: BoardView;
  /** For the device of a player. */
  steering?: Steering;
}

export function Board({ source, board, steering }: Props) {
  const { size, walls, snakes, roundId } = board;
  const foods = useFoodsUntilReached(board.foods, glideMs(source.state) / 2);
  return (
    <div class={`snake-board ${walls}`} dir="ltr" role="img" aria-label={t(`board.${walls}`, { size })}>
      <div key={roundId} class="snake-lawn" style={{ "--cells": size }}>
        {foods.map((cell) => {
          const { x, y } = pointOf(board, cell);
          return (
            <div key={cell} class="snake-food" data-cell={cell} style={{ "--x": x, "--y": y }}>
              <Picture src={apple} />
            </div>
          );
        })}
        {snakes.map((looks) => (
          <DrawnSnake
            key={`snake ${looks.name}`}
            {...{ source, looks, size }}
            showsName={snakes.length > 1 && !(looks.isOwn && steering?.ring)}
            facing={looks.isOwn ? steering?.facing : undefined}
          >
            {looks.isOwn && steering?.ring && <Ring {...steering.ring} />}
          </DrawnSnake>
        ))}
      </div>
    </div>
  );
}

/** A food is eaten as the head sets off for its cell, so it is drawn for `ms` more, until the head is there. */
function useFoodsUntilReached(foods: number[], ms: number): number[] {
  const [former, setFormer] = useState(foods);
  useEffect(() => {
    const timer = setTimeout(() => setFormer(foods), ms);
    return () => clearTimeout(timer);
  }, [foods.join()]);
  return [...new Set([...former, ...foods])];
}
