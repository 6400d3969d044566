import type { Color } from "../../../../protocol/vocabulary.ts";
import { SHADES } from "../../../../web/art/shades.ts";
import { INK } from "./Body.tsx";

export type Mood = "smiling" | "happy" | "sad" | "dizzy" | "asleep";

/** The eyes that are drawn as lines. */
const EYE_LINES: Partial<Record<Mood, string>> = {
  happy: "M-24-8q8-13 16 0M8-8q8-13 16 0",
  dizzy: "m-22-18 12 12m0-12-12 12m32-12 12 12m0-12-12 12",
  asleep: "M-24-12q8 9 16 0M8-12q8 9 16 0",
};

const MOUTHS: Record<Mood, string> = {
  smiling: "M-17 16q17 14 34 0",
  happy: "M-17 14q17 5 34 0-3 17-17 17t-17-17Z",
  sad: "M-11 23q11-8 22 0",
  dizzy: "M-15 20q5-6 10 0t10 0 10 0",
  asleep: "M-7 20q7 4 14 0",
};

/** A face about 80 across, centred on the origin. Its tongue points down. */
export function Head({ color, mood }: { color: Color | ""; mood: Mood }) {
  const [skin, pale] = SHADES[color];
  const eyeLines = EYE_LINES[mood];
  return (
    <g stroke={INK} stroke-width="4" stroke-linecap="round" stroke-linejoin="round">
      <path d="M0-27c28 0 39 18 39 34C39 27 20 36 0 36S-39 27-39 7c0-16 11-34 39-34Z" fill={skin} />
      <ellipse cy="17" rx="29" ry="15" fill={pale} stroke="none" />
      <path d="M-30 9h3m54 0h3" stroke="#ff6f91" stroke-width="9" opacity=".55" />
      <circle cx="-16" cy="-13" r="15" fill="#fff" />
      <circle cx="16" cy="-13" r="15" fill="#fff" />
      {eyeLines ? (
        <path d={eyeLines} fill="none" stroke-width="4.5" />
      ) : (
        <>
          <path d="M-14-10h0m28 0h0" stroke-width="16" />
          <path d="M-11-13h0m28 0h0" stroke="#fff" stroke-width="5.5" />
        </>
      )}
      <path d="M-5 9h0M5 9h0" />
      {mood === "smiling" && (
        <path d="M0 25v19m0 0-6 7m6-7 6 7" fill="none" stroke="#d81b4a" stroke-width="5" />
      )}
      <path d={MOUTHS[mood]} fill={mood === "happy" ? "#8e2247" : "none"} stroke-width="3.5" />
    </g>
  );
}
