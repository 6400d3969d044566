import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import { useDevice } from "../../../../web/access/Device.ts";
import { useSwitchSteering } from "../../../../web/access/useSwitchSteering.ts";
import { rotate } from "../../grid.ts";
import { facesNeck } from "../../steering.ts";
import type { Direction, Turn } from "../../vocabulary.ts";
import type { BoardView, StateSource } from "../board/boardView.ts";
import { ONE_SWITCH } from "../settings.ts";
import { ExpectedTurns } from "./ExpectedTurns.ts";
import { swipeReader, watchArrowKeys, watchGamepad } from "./inputs.ts";
import { useRing } from "./Ring.tsx";

/** A page's session, or a game for one. */
export interface Steerable extends StateSource {
  send(type: "TURN", payload: { direction: Turn }): void;
}

/** Joins keys, swipes, buttons, a gamepad and switches to the child's own snake. */
export function useSteering(game: Steerable, own: BoardView["own"], playing: boolean) {
  const { preferences } = useDevice();
  const controls = useMemo(() => controlsFor(game, own?.name), [game, own?.name]);
  const { turn } = controls;

  // A snake that moves only when told to must also be able to go straight on, and only the ring offers that.
  const steps = own?.help === "step";
  const { scanning } = preferences.now;
  const hasRing =
    scanning !== "off" && (steps || (scanning === "one" && preferences.get(ONE_SWITCH) === "ring"));
  const ring = useRing(controls.openWays, hasRing && playing && own?.alive === true);

  useSwitchSteering(playing, (which) => {
    const isFirstOfTwo = scanning === "two" && which === 0;
    if (!hasRing) turn(steps ? controls.heading() : isFirstOfTwo ? "anticlockwise" : "clockwise");
    else if (isFirstOfTwo) ring?.advance();
    else ring?.take(turn);
  });
  useEffect(() => (playing ? watchGamepad(turn) : undefined), [playing, turn]);
  useLayoutEffect(() => (playing ? watchArrowKeys(turn) : undefined), [playing, turn]);
  return { ...controls, ring };
}

export type Steering = ReturnType<typeof useSteering>;

function controlsFor(game: Steerable, name: string | undefined) {
  const expected = new ExpectedTurns();
  const ownSnake = () => (name === undefined ? undefined : game.state.snakes.get(name));
  const waiting = () => {
    const snake = ownSnake();
    return snake ? expected.waiting(game.state, snake, performance.now()) : [];
  };
  const heading = () => waiting().at(-1) ?? ownSnake()?.direction ?? "right";
  const turn = (direction: Turn) => {
    const snake = ownSnake();
    if (!snake?.alive || game.state.phase !== "playing") return;
    expected.add(game.state, snake, direction, performance.now());
    game.send("TURN", { direction });
  };
  return {
    turn,
    heading,
    swipe: swipeReader(turn),
    facing: (): Direction | undefined => waiting()[0],
    /** The directions that would change something, clockwise from straight on. */
    openWays: (): Direction[] => {
      const snake = ownSnake();
      if (!snake) return [];
      const ways = (snake.help === "step" ? [0, 1, 2, 3] : [1, 2, 3]).map((by) => rotate(heading(), by));
      return ways.filter((way) =>
        waiting().length > 0 ? way !== rotate(heading(), 2) : !facesNeck(game.state.options, snake, way),
      );
    },
  };
}
