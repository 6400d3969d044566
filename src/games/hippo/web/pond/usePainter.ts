import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { foodPosition, POND_SIZE, squareDistance, touchingDistance, type Point } from "../../pond.ts";
import type { Player } from "../../state.ts";
import type { HippoSession } from "../view.ts";
import type { Scene } from "./OwnHippo.ts";
import { turnedTo } from "./turning.ts";

/** Other hippos are reported every 50 ms; this is how quickly the drawing follows. */
const EASING_MS = 60;
/** A hippo opens its mouth when a food is this near to touching it. */
const MOUTH_OPENS_WITHIN = 110;

/** Moves the child's own hippo on by a frame, and says what that frame shows. */
export type Steer = (hippo: Player) => Scene;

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
      const ms = Math.max(nowMs - lastMs, 0);
      lastMs = nowMs;
      const { state, seat, clock } = session;
      if (!sprites) return;

      const me = state.players.get(seat.userId);
      const ownEdge = (steer && me?.edge) || "bottom";
      const scene = me && steer?.(me);
      const { elapsedMs } = scene ?? clock;
      const shown = [...state.foods.entries()].filter(([id]) => scene?.shows(id) ?? true);
      const foods = new Map(shown.map(([id, food]) => [id, foodPosition(food, elapsedMs)]));
      const follow = (from: Point, to: Point): Point => {
        const share = 1 - Math.exp(-ms / EASING_MS);
        return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
      };

      for (const sprite of sprites) {
        if (!(sprite instanceof HTMLElement)) continue;
        const food = state.foods.get(sprite.dataset.food ?? "");
        if (food) put(sprite, turnedTo(ownEdge, foodPosition(food, elapsedMs)));
        if (sprite.dataset.food) sprite.toggleAttribute("data-shown", foods.has(sprite.dataset.food));

        const hippo = state.players.get(sprite.dataset.hippo ?? "");
        if (!hippo) continue;
        const place = scene && hippo === me ? scene.place : follow(drawnAt.get(sprite) ?? hippo, hippo);
        drawnAt.set(sprite, place);
        put(sprite, turnedTo(ownEdge, place));
        const reach = touchingDistance(hippo.effect) + MOUTH_OPENS_WITHIN;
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
