/**
 * Where a hippo on the bottom edge heads if it leaves everything to the last moment: it waits just out of a food's
 * way and then darts at it, or waits in its way and then darts off. It stands alone, so that a browser can run it.
 */
export function lastMomentGoal({ x, y, vx, vy }, wantsIt, grown = false) {
  const [reach, depth] = grown ? [184, 870] : [92, 963];
  const xAt = (down) => x + (vx * (down - y)) / vy;
  const inward = xAt(1000) > 512 ? -1 : 1;
  const secondsTo = (down) => (down - y) / vy;
  if (wantsIt) return secondsTo(1035) > 0.2 ? xAt(1035) + inward * (reach + 200) : xAt(1035);
  return secondsTo(depth - reach) > 0.2 ? xAt(depth - reach) : xAt(depth - reach) + inward * (reach + 200);
}
