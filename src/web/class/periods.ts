import type { ProgressRound } from "../../protocol/history.ts";

/** More columns would not fit a phone, nor their table half a printed page. */
const MOST_PERIODS = 14;

/** Each gives the local time at which the period of a moment began. A week begins on Monday. */
const STARTS = {
  day: (at: Date) => new Date(at.getFullYear(), at.getMonth(), at.getDate()),
  week: (at: Date) => new Date(at.getFullYear(), at.getMonth(), at.getDate() - ((at.getDay() + 6) % 7)),
  month: (at: Date) => new Date(at.getFullYear(), at.getMonth()),
};

export type Unit = "round" | keyof typeof STARTS;

export interface Period {
  start: Date;
  rounds: ProgressRound[];
}

/** Groups rounds, oldest first, by the finest unit that gives few enough periods. Periods without a round are left out. */
export function periodsOf(rounds: ProgressRound[]): { unit: Unit; periods: Period[] } {
  let unit: Unit = "round";
  let periods = rounds.map((round) => ({ start: new Date(round.endedAt), rounds: [round] }));
  for (const coarser of ["day", "week", "month"] as const) {
    if (periods.length <= MOST_PERIODS) break;
    const startOf = ({ endedAt }: ProgressRound) => STARTS[coarser](new Date(endedAt));
    unit = coarser;
    periods = groupedBy(rounds, (round) => startOf(round).getTime()).map((own) => ({
      start: startOf(own[0]),
      rounds: own,
    }));
  }
  return { unit, periods };
}

/** What was said in each period, and which of those words the child had never said before. */
export function wordsOf(periods: Period[]) {
  const times = new Map<string, number>();
  const byPeriod = periods.map(({ rounds }) => {
    const said = rounds.flatMap(({ words = {} }) => Object.entries(words));
    const different = [...new Set(said.map(([word]) => word))];
    const fresh = different.filter((word) => !times.has(word));
    for (const [word, count] of said) times.set(word, count + (times.get(word) ?? 0));
    return { said: sum(said.map(([, count]) => count)), different: different.length, fresh };
  });
  return { byPeriod, commonestFirst: [...times].sort(([, a], [, b]) => b - a) };
}

export function sum(numbers: (number | undefined)[]): number {
  return numbers.reduce<number>((total, number = 0) => total + number, 0);
}

/** Like `Map.groupBy`, which the oldest browsers that we serve lack. */
export function groupedBy<Item>(items: Item[], keyOf: (item: Item) => string | number): [Item, ...Item[]][] {
  const groups = new Map<string | number, [Item, ...Item[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}
