import { SCALE_ROOMS, SCALED, type Scale } from "./scale.ts";
import { SUBJECT_NAMES } from "./Trial.ts";

const SIZE = { width: 720, height: 380 };
const AREA = { left: 56, right: 690, top: 76, bottom: 324 };
/** Told apart by their dashes too. */
const LINES: Record<keyof Scale, string> = {
  floor: 'stroke="#666" stroke-dasharray="2 5"',
  json: 'stroke="#d55e00" stroke-dasharray="9 5"',
  colyseus: 'stroke="#0072b2"',
};
const TITLE = "Server CPU per playing room, in ms per second";

/** Cost against rooms, as an SVG picture. */
export function plotCost(scale: Scale): string {
  const highest = Math.max(...Object.values(scale).flat());
  const tick = Math.ceil(highest / 3) / 2;
  const ticks = Array.from({ length: Math.ceil(highest / tick) + 1 }, (_, i) => i * tick);
  const x = (rooms: number) =>
    Math.round(AREA.left + (rooms / Math.max(...SCALE_ROOMS)) * (AREA.right - AREA.left));
  const y = (ms: number) => Math.round(AREA.bottom - (ms / Math.max(...ticks)) * (AREA.bottom - AREA.top));
  const label = (left: number, top: number, text: string | number, anchor = "middle") =>
    `<text x="${left}" y="${top}" text-anchor="${anchor}">${text}</text>`;

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${SIZE.width} ${SIZE.height}" width="${SIZE.width}" role="img" font-family="sans-serif" font-size="14" fill="#222">`,
    `<title>${TITLE}</title>`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    `<g font-weight="bold">${label(AREA.left, 24, TITLE, "start")}</g>`,
    ...ticks.map(
      (ms) =>
        `<path d="M${AREA.left} ${y(ms)}H${AREA.right}" stroke="#ddd"/>${label(AREA.left - 8, y(ms) + 5, ms, "end")}`,
    ),
    ...SCALE_ROOMS.map((rooms) => label(x(rooms), AREA.bottom + 20, rooms)),
    label((AREA.left + AREA.right) / 2, AREA.bottom + 42, "Rooms"),
    ...SCALED.map((subject, i) => {
      const points = SCALE_ROOMS.map((rooms, stage) => `${x(rooms)} ${y(scale[subject][stage] ?? NaN)}`);
      const key = AREA.left + i * 170;
      const line = `<path d="M${points.join("L")}M${key} 48h32" fill="none" stroke-width="2.5" ${LINES[subject]}/>`;
      return line + label(key + 40, 53, SUBJECT_NAMES[subject], "start");
    }),
    "</svg>\n",
  ].join("\n");
}
