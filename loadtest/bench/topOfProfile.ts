import type { Profiler } from "node:inspector";
import { table } from "../report/markdown.ts";

const SHOWN = 15;

/** Where the main thread was when it was not idle: by function, and by package or folder. */
export function topOfProfile({ nodes }: Profiler.Profile): string {
  const busy = nodes.filter(({ callFrame }) => callFrame.functionName !== "(idle)");
  const total = busy.reduce((sum, { hitCount = 0 }) => sum + hitCount, 0);
  const top = (heading: string, nameOf: (frame: Profiler.ProfileNode["callFrame"]) => string) => {
    const hits = new Map<string, number>();
    for (const { callFrame, hitCount = 0 } of busy)
      hits.set(nameOf(callFrame), (hits.get(nameOf(callFrame)) ?? 0) + hitCount);
    const most = [...hits].sort(([, a], [, b]) => b - a).slice(0, SHOWN);
    return table([
      [heading, "Own time"],
      ...most.map(([name, count]) => [name, `${((100 * count) / total).toFixed(1)}%`]),
    ]);
  };
  return [
    top("Function", ({ functionName, url }) => `${functionName || "(anonymous)"} ${shortPath(url)}`),
    top(
      "Place",
      ({ functionName, url }) => /^node:|^(@[^/]+\/|dist\/)?[^/]+/.exec(shortPath(url))?.[0] ?? functionName,
    ),
  ].join("\n\n");
}

function shortPath(url: string): string {
  return url.includes("/node_modules/")
    ? url.replace(/.*\/node_modules\//, "")
    : url.replace(/.*\/dist\//, "dist/");
}
