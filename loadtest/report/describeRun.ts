import type { ScoreCheck } from "../play/checkScores.ts";
import type { ClientFigures, Measurement } from "../play/measure.ts";
import type { Spread } from "../play/Observations.ts";
import { counts, percent, table } from "./markdown.ts";

const SHOWN_DISAGREEMENTS = 10;
const UNKNOWN = "unknown: set ADMIN_PASSWORD to read it from /metrics";

export function describeRun(
  { server, protocols, errors, generator }: Measurement,
  scores: ScoreCheck,
): string {
  const row = (name: string, cell: (figures: ClientFigures) => string) => [
    name,
    ...Object.values(protocols).map(cell),
  ];
  const { rounds, points, disagreements } = scores;
  return [
    table([
      ["", ...Object.keys(protocols)],
      row("Clients", ({ clients }) => String(clients)),
      row("kB per client and second", ({ kBPerClientSecond }) => kBPerClientSecond.toFixed(2)),
      row("Step gap, ms: p50, p99, most", ({ stepGapMs }) => describeSpread(stepGapMs)),
      row("Pick to screen, ms: p50, p99, most", ({ pickToScreenMs }) => describeSpread(pickToScreenMs)),
    ]),
    table([
      ["", "Whole run"],
      [
        "Server CPU",
        server
          ? `${percent(server.cpuShare)} of a core, ${server.cpuMsPerRoomSecond.toFixed(2)} ms per room and second`
          : UNKNOWN,
      ],
      ["Server memory", server ? `${server.residentMB.toFixed(0)} MB resident at the end` : UNKNOWN],
      ["Generator CPU", `${percent(generator.cpuShare)} of a core`],
      ["Errors", counts(errors)],
      ["Scores", `agree in ${rounds - disagreements.length} of ${rounds} rounds, ${points} points in all`],
    ]),
    generator.isBottleneck &&
      `Warning: the generator is the bottleneck (its timers ran ${generator.lateP99Ms.toFixed(0)} ms late at p99), ` +
        "so gaps and latencies may be its own. Use fewer rooms, or another machine for it.",
    points === 0 &&
      "Warning: nobody scored, so the check of the scores says little. A first catch takes 6 to 8 s.",
    ...disagreements.slice(0, SHOWN_DISAGREEMENTS),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function describeSpread(spread: Spread | null): string {
  return spread ? [spread.p50, spread.p99, spread.max].map((ms) => ms.toFixed(0)).join(", ") : "none seen";
}
