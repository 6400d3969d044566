import { PROTOCOLS } from "../clients/Client.ts";
import type { Finding } from "../report/Finding.ts";
import { percent } from "../report/markdown.ts";
import { isSmooth, MOST_GAP_MS, SCALE_ROOMS, type Ramps, type Stage } from "./ramp.ts";
import { SUBJECT_NAMES } from "./Trial.ts";

const LEAST_SHARE_OF_FLOOR = 0.6;

export function scaleFindings(ramps: Ramps): Finding[] {
  return PROTOCOLS.toReversed().map((protocol) => {
    const costs = ramps[protocol].slice(0, SCALE_ROOMS.length).map((stage) => stage.cpuMsPerRoomSecond);
    return {
      what: `${SUBJECT_NAMES[protocol]}: CPU per room at ${SCALE_ROOMS.join(", ")} rooms`,
      found: `${costs.map((ms) => ms.toFixed(2)).join(", ")} ms`,
      wanted: "no more at the end",
      holds: (costs.at(-1) ?? NaN) <= (costs[0] ?? NaN),
    };
  });
}

export function capacityFindings(ramps: Ramps): Finding[] {
  const floor = capacityOf(ramps.floor);
  return PROTOCOLS.toReversed().map((protocol) => {
    const ours = capacityOf(ramps[protocol]);
    const share = floor.rooms > 0 ? ours.rooms / floor.rooms : NaN;
    return {
      what: `${SUBJECT_NAMES[protocol]}: most rooms with a p99 step gap under ${MOST_GAP_MS} ms`,
      found: `${floor.rooms > 0 ? percent(share) : "unknown"}: ${ours.text} to the floor's ${floor.text}`,
      wanted: `at least ${percent(LEAST_SHARE_OF_FLOOR)}`,
      holds: share >= LEAST_SHARE_OF_FLOOR,
    };
  });
}

function capacityOf(stages: Stage[]): { rooms: number; text: string } {
  const best = stages.findLastIndex(isSmooth);
  const rooms = stages[best]?.rooms ?? 0;
  const next = stages[best + 1];
  const doubt = !next
    ? " (no more were measured)"
    : next.generatorIsBottleneck
      ? " (limited by the generator)"
      : "";
  return { rooms, text: `${rooms}${doubt}` };
}
