import type { RoundDetail, RoundSummary } from "../../protocol/history.ts";
import { readHistory } from "./historyApi.ts";
import { Loaded } from "./Loaded.tsx";
import { loadGameReport } from "./loadGameReport.tsx";
import { RoundTable, type ListedRound } from "./RoundTable.tsx";
import { t } from "./texts.ts";

const PAGE_SIZE = 10;

interface Props {
  /** The route that lists the rounds, and its parameters. */
  path: string;
  filter?: Record<string, string>;
  classKey?: string;
  /** From 1. */
  page: number;
  /** The list loads again when this changes. */
  deletions: number;
  whenEmpty: string;
  onTurn: (page: number) => void;
  onOpen: (round: RoundSummary) => void;
  onDelete?: (round: RoundSummary, lastOnPage: boolean) => void;
}

export function RoundPages({
  path,
  filter,
  classKey,
  page,
  deletions,
  whenEmpty,
  onTurn,
  onOpen,
  onDelete,
}: Props) {
  // One round more than a page shows tells whether there is another page.
  const query = new URLSearchParams({
    ...filter,
    limit: `${PAGE_SIZE + 1}`,
    offset: `${(page - 1) * PAGE_SIZE}`,
  });
  const address = `${path}?${query}`;
  return (
    <Loaded load={() => readRounds(address, classKey)} inputs={[address, classKey, deletions]}>
      {(rounds) => (
        <>
          {rounds.length === 0 ? (
            <p>{whenEmpty}</p>
          ) : (
            <RoundTable
              rounds={rounds.slice(0, PAGE_SIZE)}
              onOpen={onOpen}
              onDelete={onDelete && ((round) => onDelete(round, rounds.length === 1))}
            />
          )}
          <Pager page={page} onTurn={onTurn} hasOlder={rounds.length > PAGE_SIZE} />
        </>
      )}
    </Loaded>
  );
}

async function readRounds(address: string, classKey?: string): Promise<ListedRound[]> {
  const rounds = await readHistory<RoundDetail[]>(address, classKey);
  return Promise.all(
    rounds.map(async (round) => ({ ...round, level: (await loadGameReport(round.game)).level?.(round) })),
  );
}

function Pager({ page, onTurn, hasOlder }: Pick<Props, "page" | "onTurn"> & { hasOlder: boolean }) {
  if (page === 1 && !hasOlder) return null;
  // Not `disabled`, which would drop the keyboard's focus on the last page.
  const turn = (label: string, to: number, possible: boolean) => (
    <button
      type="button"
      class="button"
      aria-disabled={!possible}
      onClick={() => onTurn(possible ? to : page)}
    >
      {label}
    </button>
  );
  return (
    <nav class="sheet-row" aria-label={t("rounds.pages")}>
      {turn(t("rounds.newer"), page - 1, page > 1)}
      <span aria-live="polite">{t("rounds.page", { number: page })}</span>
      {turn(t("rounds.older"), page + 1, hasOlder)}
    </nav>
  );
}
