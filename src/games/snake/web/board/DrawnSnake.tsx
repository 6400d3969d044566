import crown from "emoji:crown";
import dizzy from "emoji:dizzy";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Picture } from "../../../../web/art/Picture.tsx";
import { PICTURES } from "../../../../web/art/pictures.ts";
import type { Direction } from "../../vocabulary.ts";
import { Body } from "../art/Body.tsx";
import { Head, type Mood } from "../art/Head.tsx";
import type { SnakeLooks, StateSource } from "./boardView.ts";
import { Painter } from "./Painter.ts";
import { useRecently } from "../../../../web/useRecently.ts";

const CHEER_MS = 900;
/** How long a crashed snake lies on the board. */
export const CRASH_MS = 1800;

interface Props {
  source: StateSource;
  looks: SnakeLooks;
  size: number;
  showsName: boolean;
  /** Where the child has just turned it, before the state says so. */
  facing?: () => Direction | undefined;
  /** It goes along with the head. */
  children?: ComponentChildren;
}

export function DrawnSnake({ source, looks, size, showsName, facing, children }: Props) {
  const { name, color, alive, connected, score, isOwn } = looks;
  const body = useRef<SVGSVGElement>(null);
  const sprite = useRef<HTMLDivElement>(null);
  const head = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    if (!body.current || !sprite.current || !head.current) return undefined;
    const painter = new Painter(body.current, sprite.current, head.current);
    let paintedAt = performance.now();
    let frame = requestAnimationFrame(function paint(now) {
      const snake = source.state.snakes.get(name);
      if (snake)
        painter.paint(source.state, snake, facing?.() ?? snake.direction, Math.max(0, now - paintedAt));
      paintedAt = now;
      frame = requestAnimationFrame(paint);
    });
    return () => cancelAnimationFrame(frame);
  }, [source, name, facing]);

  const cheers = useRecently(score, CHEER_MS) && score > 0;
  const isDazed = useRecently(alive, CRASH_MS) && !alive;
  const mood: Mood = !alive ? "dizzy" : !connected ? "asleep" : cheers ? "happy" : "smiling";
  const status = alive ? (connected ? "going" : "away") : isDazed ? "crashed" : "gone";
  return (
    <div class={isOwn ? "snake own" : "snake"} data-snake={name} data-status={status}>
      <svg ref={body} class="snake-body" viewBox={`0 0 ${size} ${size}`}>
        <Body color={color} haloed={isOwn} />
      </svg>
      <div ref={sprite} class="snake-sprite">
        <svg ref={head} class="snake-head" viewBox="-50 -50 100 100">
          <Head color={color} mood={mood} />
        </svg>
        {isOwn && alive && <Picture src={crown} kind="snake-mark" />}
        {!alive && <Picture src={dizzy} kind="snake-mark" />}
        {mood === "asleep" && <Picture src={PICTURES.asleep} kind="snake-mark" />}
        {cheers ? (
          <span class="snake-tag snake-cheer">
            <Picture src={PICTURES.star} />
            +1
          </span>
        ) : (
          showsName && alive && <bdi class="snake-tag snake-name">{name}</bdi>
        )}
        {alive && children}
      </div>
    </div>
  );
}
