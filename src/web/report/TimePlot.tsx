import { clockText } from "../clockText.ts";
import { countAxis, stepFor, ticks } from "./axes.tsx";

interface Series {
  kind: "correct" | "wrong" | "pick";
  name: string;
  atMs: number[];
}

interface Props {
  label: string;
  series: Series[];
  roundSeconds: number;
  /** Where the lines stop: before the right edge, if the round was cut short. */
  playedMs: number;
  /** The count that must fit. Plots that share it can be compared by eye. */
  most: number;
}

/** More would hide the line that they sit on. */
const MAX_MARKS = 80;
const SECOND_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300];

const MARKS = {
  correct: <circle r="3.5" />,
  wrong: <path d="M-4-4 4 4M-4 4 4-4" />,
  pick: <path d="M0-5 5 0 0 5-5 0Z" />,
};

/** Running totals over a round. Places are percentages, so it fills any width while its letters keep their size. */
export function TimePlot({ label, series, roundSeconds, playedMs, most }: Props) {
  const { y, grid } = countAxis(most);
  const x = (ms: number) => ms / roundSeconds / 10;
  const stairs = (atMs: number[]) =>
    `M0 100${atMs.map((ms, index) => `H${x(ms)}V${y(index + 1)}`).join("")}H${x(playedMs)}`;

  return (
    <figure class="plot" dir="ltr">
      <svg class="plot-area" role="img" aria-label={label}>
        {grid}
        {ticks(roundSeconds, stepFor(roundSeconds, SECOND_STEPS, 5)).map((second) => (
          <text key={second} x={`${x(second * 1000)}%`} y="100%" dy="1.4em" text-anchor="middle">
            {clockText(second)}
          </text>
        ))}
        {series.map(({ kind, atMs }) => (
          <g key={kind} class={`plot-${kind}`}>
            <svg viewBox="0 0 100 100" preserveAspectRatio="none">
              <path class="plot-line" d={stairs(atMs)} />
            </svg>
            {atMs.length <= MAX_MARKS &&
              atMs.map((ms, index) => (
                <svg key={index} x={`${x(ms)}%`} y={`${y(index + 1)}%`}>
                  {MARKS[kind]}
                </svg>
              ))}
          </g>
        ))}
      </svg>
      <figcaption aria-hidden="true">
        {series.map(({ kind, name }) => (
          <span key={kind}>
            <svg class={`plot-${kind}`} viewBox="-18 -6 36 12" width="36" height="12">
              <path class="plot-line" d="M-18 0H18" />
              {MARKS[kind]}
            </svg>
            {name}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
