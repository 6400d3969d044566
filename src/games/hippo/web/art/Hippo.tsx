import type { Color } from "../../../../protocol/vocabulary.ts";
import { SHADES } from "../../../../web/art/shades.ts";
import { OUTFITS } from "./outfits.tsx";

const INK = "#3a2a3f";

export type Mood = "smiling" | "hungry" | "happy" | "sad";

/** The jaw is always drawn; a `data-hungry` around the hippo drops it too, without a new render. */
export function Hippo({ color, mood = "smiling" }: { color: Color | ""; mood?: Mood }) {
  const [skin, muzzle] = SHADES[color];
  const Outfit = color && OUTFITS[color];
  return (
    <svg class={`avatar hippo ${mood}`} viewBox="0 0 120 120" aria-hidden="true">
      <g stroke={INK} stroke-width="2.6" stroke-linejoin="round" stroke-linecap="round">
        <g class="jaw">
          <path d="M20 72h80v14q0 23-40 23T20 86Z" fill={skin} />
          <path d="M27 72h66v12q0 18-33 18T27 84Z" fill="#8e2247" />
          <path d="M43 99q3-10 17-8 14-2 17 8-17 5-34 0Z" fill="#ff8fa3" stroke="none" />
          <path d="M33 95v-6q4-5 8 0v10ZM87 95v-6q-4-5-8 0v10Z" fill="#fff" stroke-width="2" />
        </g>
        <g class="head">
          <ellipse cx="30" cy="26" rx="9.5" ry="11.5" fill={skin} transform="rotate(-30 30 26)" />
          <ellipse cx="90" cy="26" rx="9.5" ry="11.5" fill={skin} transform="rotate(30 90 26)" />
          <path d="m29 25 4 6m58-6-4 6" stroke="#ffb3c1" stroke-width="8" />
          <path d="M24 68Q22 21 60 21t36 47Z" fill={skin} />
          {mood === "happy" ? (
            <path d="M39 47q7-11 14 0m14 0q7-11 14 0" fill="none" stroke-width="3.6" />
          ) : (
            <g stroke="none">
              <ellipse cx="46" cy="44" rx="7.5" ry="8.5" fill="#fff" />
              <ellipse cx="74" cy="44" rx="7.5" ry="8.5" fill="#fff" />
              <circle cx="47" cy="45" r="4.8" fill={INK} />
              <circle cx="73" cy="45" r="4.8" fill={INK} />
              <path d="M48.5 43h0m26 0h0" stroke="#fff" stroke-width="3.4" />
            </g>
          )}
          {mood === "sad" && <path d="m38 35 12-4m32 4-12-4" />}
          <path d="M42 88v8q4.5 4 9 0v-8ZM69 88v8q4.5 4 9 0v-8Z" fill="#fff" stroke-width="2" />
          <path d="M60 57q10-4 22-3 28 3 28 21 0 17-50 17T10 75q0-18 28-21 12-1 22 3Z" fill={muzzle} />
          <path d="m42 64 1 3m35-3-1 3" stroke-width="7" opacity=".75" />
          <path d="M21 74h4m70 0h4" stroke="#ff6f91" stroke-width="9" opacity=".4" />
          <path class="lips" d={mood === "sad" ? "M48 83q12-7 24 0" : "M42 78q18 11 36 0"} fill="none" />
          {Outfit && <Outfit />}
        </g>
      </g>
    </svg>
  );
}
