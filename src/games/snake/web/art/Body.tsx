import type { Color } from "../../../../protocol/vocabulary.ts";
import { SHADES } from "../../../../web/art/shades.ts";

export const INK = "#3a2a3f";

interface Marking {
  width: number;
  dashes?: string;
  /** Its dashes have square ends, and so are bands across the body. */
  banded?: boolean;
  stroke?: string;
}

/** The pattern on each colour's back, so that no two snakes differ by colour alone. Lengths are in cells. */
const MARKINGS: Record<Color | "", Marking> = {
  brown: { width: 0.68, dashes: "0.5 0.5", banded: true, stroke: "#f3d9b1" },
  red: { width: 0.34, dashes: "0 0.66", stroke: "#fff" },
  purple: { width: 0.68, dashes: "0.1 0.12 0.1 0.68", banded: true, stroke: "#fff" },
  green: { width: 0.2, stroke: "#e3f9b5" },
  blue: { width: 0.2, dashes: "0.35 0.5", stroke: "#fff" },
  orange: { width: 0.68, dashes: "0.14 0.36", banded: true, stroke: INK },
  yellow: { width: 0.22, dashes: "0 0.45", stroke: INK },
  pink: { width: 0.34, dashes: "0.34 0.41", banded: true, stroke: "#b3195a" },
  "": { width: 0 },
};

/** A body along a path that starts at the head, measured in cells. The board sets the paths' `d` at each frame. */
export function Body({ color, path, haloed }: { color: Color | ""; path?: string; haloed?: boolean }) {
  const { width, dashes, banded, stroke } = MARKINGS[color];
  return (
    <g fill="none" stroke-linecap="round" stroke-linejoin="round">
      {haloed && <path d={path} class="snake-halo" stroke="#fff" stroke-width="1.12" />}
      <path d={path} class="snake-outline" stroke={INK} stroke-width="0.84" />
      <path d={path} stroke={SHADES[color][0]} stroke-width="0.68" />
      <path
        d={path}
        stroke={stroke}
        stroke-width={width}
        stroke-dasharray={dashes}
        stroke-linecap={banded ? "butt" : "round"}
      />
    </g>
  );
}
