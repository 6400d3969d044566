import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { foodPosition, POND_SIZE, squareDistance, touchingDistance, type Point } from "../../pond.ts";
import type { Player } from "../../state.ts";
import type { HippoSession } from "../view.ts";
import { turnedTo } from "./turning.ts";

/** Other hippos are reported every 50 ms; this is how quickly the drawing follows. */
const EASING_MS = 60;
/** A hippo opens its mouth when a food is this near to touching it. */
const APPETITE = 110;
/** After a longer gap the tab was hidden, and nobody was steering. */
const LONGEST_FRAME_MS = 250;

/** Moves the child's own hippo on by a frame, and says where it is. */
export type Steer = (ms: number, hippo: Player) => Point;

function put(sprite: HTMLElement, { x, y }: Point): void {
  const share = (pixels: number) => ((pixels * 100) / POND_SIZE).toFixed(2);
  sprite.style.transform = `translate(${share(x)}cqw, ${share(y)}cqw)`;
}

/** Places the pond's sprites before each frame. Only transforms change, so nothing is rendered or laid out again. */
export function usePainter(pond: RefObject<HTMLElement | null>, session: HippoSession, steer?: Steer): void {
  useLayoutEffect(() => {
    const sprites = pond.current?.children;
    const drawnAt = new WeakMap<Element, Point>();
    let frame = 0;
    let lastMs = performance.now();

    const paint = (nowMs: number) => {
      frame = requestAnimationFrame(paint);
      const ms = Math.min(Math.max(nowMs - lastMs, 0), LONGEST_FRAME_MS);
      lastMs = nowMs;
      const { state, seat, clock } = session;
      if (!sprites) return;

      const me = state.players.get(seat.userId);
      const ownEdge = (steer && me?.edge) || "bottom";
      const { elapsedMs } = clock;
      const foods = new Map(
        Array.from(state.foods.entries(), ([id, food]) => [id, foodPosition(food, elapsedMs)]),
      );
      const follow = (from: Point, to: Point): Point => {
        const share = 1 - Math.exp(-ms / EASING_MS);
        return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
      };

      for (const sprite of sprites) {
        if (!(sprite instanceof HTMLElement)) continue;
        const food = foods.get(sprite.dataset.food ?? "");
        if (food) put(sprite, turnedTo(ownEdge, food));

        const hippo = state.players.get(sprite.dataset.hippo ?? "");
        if (!hippo) continue;
        const place = steer && hippo === me ? steer(ms, hippo) : follow(drawnAt.get(sprite) ?? hippo, hippo);
        drawnAt.set(sprite, place);
        put(sprite, turnedTo(ownEdge, place));
        const reach = touchingDistance(hippo.effect) + APPETITE;
        sprite.toggleAttribute(
          "data-hungry",
          [...foods.values()].some((near) => squareDistance(near, place) < reach),
        );
      }
    };
    paint(lastMs);
    return () => {
      cancelAnimationFrame(frame);
    };
  }, [pond, session, steer]);
}
