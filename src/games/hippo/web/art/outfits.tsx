import type { JSX } from "preact";
import type { Color } from "../../../../protocol/vocabulary.ts";

/** What each hippo wears, so that no two differ by colour alone. Drawn in the hippo's 120 × 120 box. */
export const OUTFITS: Record<Color, () => JSX.Element> = {
  brown: () => (
    <>
      <ellipse cx="60" cy="25" rx="33" ry="7.5" fill="#ffdf8e" />
      <path d="M43 23q0-19 17-19t17 19q-17 6-34 0Z" fill="#ffdf8e" />
      <path d="M44 16q16 6 32 0l1 7q-17 6-34 0Z" fill="#e0483e" />
    </>
  ),
  red: () => (
    <>
      <circle cx="60" cy="6" r="3" fill="#fff" />
      <path d="M37 29Q37 7 60 7t23 22Z" fill="#2f6fd6" />
      <path d="M50 29q0-22 10-22t10 22Z" fill="#fff" />
      <path d="M36 28q36-8 62 0 3 6-6 6-26-5-56-1Z" fill="#2f6fd6" />
    </>
  ),
  purple: () => (
    <>
      <ellipse cx="60" cy="27" rx="27" ry="6" fill="#35348f" />
      <path d="M44 26Q52 2 68-3q8 1 11 8-6-2-9 1l6 20q-16 5-32 0Z" fill="#4846b8" />
      <path d="m61 9 2 5 5 .5-4 3.5 1 5-4-3-5 3 1.5-5-4-3.5 5-.5Z" fill="#ffdd4a" stroke="none" />
    </>
  ),
  green: () => (
    <>
      <path d="M60 25q-1-7 1-12" fill="none" />
      <path d="M60 16Q44 20 39 4q18-5 21 12Z" fill="#c4f06c" />
      <path d="M61 14Q64-2 83 1q-3 18-22 13Z" fill="#c4f06c" />
    </>
  ),
  blue: () => (
    <g fill="none">
      <path d="M33 43l-6-2m60 2 6-2" />
      <g stroke-width="7.5">
        <circle cx="46" cy="44" r="12" />
        <circle cx="74" cy="44" r="12" />
      </g>
      <g stroke="#ffdd4a" stroke-width="3.5">
        <circle cx="46" cy="44" r="12" />
        <circle cx="74" cy="44" r="12" />
      </g>
    </g>
  ),
  orange: () => (
    <>
      <path d="M23 44Q22 10 60 10t37 34" fill="none" stroke-width="9.5" />
      <path d="M23 44Q22 10 60 10t37 34" fill="none" stroke="#fff" stroke-width="4.5" />
      <rect x="14" y="34" width="16" height="25" rx="8" fill="#1aa6a0" />
      <rect x="90" y="34" width="16" height="25" rx="8" fill="#1aa6a0" />
    </>
  ),
  yellow: () => (
    <g transform="translate(72 18)">
      {[0, 60, 120, 180, 240, 300].map((angle) => (
        <ellipse key={angle} cy="-10" rx="5.5" ry="7.5" fill="#fff" transform={`rotate(${angle})`} />
      ))}
      <circle r="6" fill="#ff7d3c" />
    </g>
  ),
  pink: () => (
    <g fill="#d92670">
      <path d="M60 19Q42 0 38 10t1 19q6 4 21-10Z" />
      <path d="M60 19Q78 0 82 10t-1 19q-6 4-21-10Z" />
      <circle cx="60" cy="19" r="5.5" />
      <path d="M45 14h0m1 9h0m29-9h0m-1 9h0" stroke="#fff" stroke-width="4" />
    </g>
  ),
};
