import { showProgress } from "../commandLine.ts";
import { BOT_GAMES } from "../games/index.ts";
import type { Finding } from "../report/Finding.ts";
import { KilledClass } from "./KilledClass.ts";

const GAMES = ["hippo", "snake", "guess"] as const;
const MOST_LOST_MS = 1000;

/** Each game has a server of its own, and the three are killed side by side. */
export async function stressKills(killsInAll: number): Promise<Finding[]> {
  const kills = Math.ceil(killsInAll / GAMES.length);
  return (await Promise.all(GAMES.map((game) => killWhilePlaying(game, kills)))).flat();
}

async function killWhilePlaying(game: (typeof GAMES)[number], kills: number): Promise<Finding[]> {
  const playing = await KilledClass.open(BOT_GAMES[game]);
  const losses: number[] = [];
  while (losses.length < kills) {
    losses.push(await playing.playUntilKilled());
    if (losses.length % 10 === 0)
      showProgress(`${game}: ${losses.length} of ${kills} kills, at most ${Math.max(...losses)} ms lost`);
  }
  const { rounds, begunAgain, faults } = await playing.checkHistory();
  const again = begunAgain > 0 ? ` (and ${begunAgain} killed before their first save, as play lost)` : "";
  return [
    {
      what: `${game}: the most play lost in ${kills} kills`,
      found: `${Math.max(...losses)} ms`,
      wanted: `at most ${MOST_LOST_MS} ms`,
      holds: Math.max(...losses) <= MOST_LOST_MS,
    },
    {
      what: `${game}: rounds that are stored whole`,
      found: [`${rounds - faults.length} of ${rounds}${again}`, ...faults].join("; "),
      wanted: "all",
      holds: faults.length === 0 && rounds > 0,
    },
  ];
}
