const COUNT_STEPS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000, 2000, 5000];

export function stepFor(range: number, steps: number[], maxTicks: number): number {
  return steps.find((step) => range / step <= maxTicks) ?? Math.ceil(range / maxTicks);
}

export function ticks(last: number, step: number): number[] {
  return Array.from({ length: Math.floor(last / step) + 1 }, (_, index) => index * step);
}

/** A plot's upright axis, from 0 to at least `most`. `y` gives a count's place, in percent from the top. */
export function countAxis(most: number, format: (count: number) => string = String) {
  const step = stepFor(most, COUNT_STEPS, 4);
  const top = Math.max(1, Math.ceil(most / step)) * step;
  const y = (count: number) => 100 - (100 * count) / top;
  const grid = ticks(top, step).map((count) => (
    <g key={count}>
      <line class="plot-grid" x2="100%" y1={`${y(count)}%`} y2={`${y(count)}%`} />
      <text x="-9" y={`${y(count)}%`} dy="0.35em" text-anchor="end">
        {format(count)}
      </text>
    </g>
  ));
  return { y, grid };
}
