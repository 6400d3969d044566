import type { AvatarProps } from "../../../../web/game.ts";
import { Body } from "./Body.tsx";
import { Head } from "./Head.tsx";

/** From the head down to the tail, in cells, of which the picture has five across. */
const COIL = "M2.5 1.6C3.9 2 4.1 3.3 2.6 3.3H1.3C.3 3.3.3 4.4 1.3 4.4H3.6Q4.4 4.4 4.5 3.7";

export function SnakeAvatar({ color, mood }: AvatarProps) {
  return (
    <svg class="avatar snake-avatar" viewBox="0 0 120 120" aria-hidden="true">
      <g transform="scale(24)">
        <Body color={color} path={COIL} />
      </g>
      <g transform="translate(55 31) rotate(-6) scale(.86)">
        <Head color={color} mood={mood ?? "smiling"} />
      </g>
    </svg>
  );
}
