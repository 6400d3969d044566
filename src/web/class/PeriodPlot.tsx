import { countAxis } from "../report/axes.tsx";
import { formatDate } from "../report/dateAndTime.ts";
import type { Period, Unit } from "./periods.ts";

/** `solid` and `open` columns can be told apart in black and white. */
interface Series {
  kind: "solid" | "open";
  name: string;
  /** One for each period. Zero is drawn as a line on the axis, and a period without a value stays empty. */
  values: (number | undefined)[];
}

interface Props {
  title: string;
  unit: Unit;
  periods: Period[];
  /** Stacked, the first at the bottom. */
  series: Series[];
  /** For a fixed scale, such as percentages. */
  most?: number;
  format?: (value: number) => string;
}

const MOST_DATES = 4;
/** Fewer periods leave the rest of the plot empty, so that one round's column does not fill it. */
const LEAST_PLACES = 5;

export function PeriodPlot({ title, unit, periods, series, most, format = String }: Props) {
  const heightOf = (period: number, layers: number) =>
    series.slice(0, layers).reduce((total, { values }) => total + (values[period] ?? 0), 0);
  const { y, grid } = countAxis(
    most ?? Math.max(...periods.map((_, index) => heightOf(index, series.length))),
    format,
  );
  const width = 100 / Math.max(periods.length, LEAST_PLACES);
  const dateEvery = Math.ceil(100 / width / MOST_DATES);
  const dateFormat = { month: "short", day: unit === "month" ? undefined : "numeric" } as const;

  return (
    <figure class="plot" dir="ltr">
      <figcaption dir="auto">
        <b>{title}</b>
        {series.length > 1 &&
          series.map(({ kind, name }) => (
            <span key={kind} aria-hidden="true">
              <svg width="12" height="12">
                <rect class={`plot-${kind}`} width="12" height="12" />
              </svg>
              {name}
            </span>
          ))}
      </figcaption>
      <svg class="plot-area" role="img" aria-label={title}>
        {grid}
        {periods.map(({ start }, index) => (
          <g key={index}>
            {series.map(({ kind, values }, layer) => {
              const [bottom, top] = [y(heightOf(index, layer)), y(heightOf(index, layer + 1))];
              return values[index] === undefined ? null : (
                <rect
                  key={kind}
                  class={`plot-${kind}`}
                  x={`${(index + 0.15) * width}%`}
                  width={`${0.7 * width}%`}
                  y={`${top}%`}
                  height={`${bottom - top}%`}
                />
              );
            })}
            {series.every(({ values }) => values[index] === 0) && (
              <line
                class="plot-zero"
                x1={`${(index + 0.15) * width}%`}
                x2={`${(index + 0.85) * width}%`}
                y1="100%"
                y2="100%"
              />
            )}
            {index % dateEvery === 0 && (
              <text x={`${(index + 0.5) * width}%`} y="100%" dy="1.4em" text-anchor="middle">
                {`\u2068${formatDate(start, dateFormat)}\u2069`}
              </text>
            )}
          </g>
        ))}
      </svg>
    </figure>
  );
}
