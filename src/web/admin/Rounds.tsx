import { useEffect, useRef, useState } from "preact/hooks";
import { CODE_LENGTH } from "../../protocol/bounds.ts";
import { normalizeCode } from "../../protocol/codes.ts";
import type { RoundDetail, RoundSummary } from "../../protocol/history.ts";
import { dateAndTime } from "../report/dateAndTime.ts";
import { askHistory, problemOf, readHistory, roundPath } from "../report/historyApi.ts";
import { Loaded, problemText } from "../report/Loaded.tsx";
import { loadGameReport } from "../report/loadGameReport.tsx";
import { RoundTable, type ListedRound } from "./RoundTable.tsx";
import { t } from "./texts.ts";
import type { Place } from "./usePlace.ts";

const PAGE_SIZE = 10;

interface Navigation {
  place: Place;
  go: (change: Partial<Place>) => void;
}

/** One round more than a page shows tells whether there is another page. */
async function readRounds({ session, page }: Place): Promise<ListedRound[]> {
  const query = new URLSearchParams({
    game: "all",
    limit: `${PAGE_SIZE + 1}`,
    offset: `${(page - 1) * PAGE_SIZE}`,
  });
  if (session) query.set("sessionId", session);
  const rounds = await readHistory<RoundDetail[]>(`/rounds?${query}`);
  return Promise.all(
    rounds.map(async (round) => ({ ...round, level: (await loadGameReport(round.game)).level?.(round) })),
  );
}

export function Rounds({
  place,
  go,
  deletions,
  onDeleted,
}: Navigation & { deletions: number; onDeleted: () => void }) {
  const [news, setNews] = useState("");
  const heading = useRef<HTMLHeadingElement>(null);

  async function remove(round: RoundSummary, lastOnPage: boolean) {
    if (!confirm(t("admin.confirmRemove", { code: round.sessionId, when: dateAndTime(round.startedAt) })))
      return;
    setNews("");
    try {
      await askHistory(roundPath(round.id), { method: "DELETE" });
    } catch (error) {
      setNews(problemText(problemOf(error)));
      return;
    }
    setNews(t("admin.removed"));
    // The button that had the focus is about to go.
    heading.current?.focus({ preventScroll: true });
    if (lastOnPage && place.page > 1) go({ page: place.page - 1 });
    onDeleted();
  }

  return (
    <section class="sheet-card admin-rounds">
      <div class="admin-row">
        <h2 ref={heading} tabIndex={-1}>
          {t("admin.rounds")}
        </h2>
        <SessionFilter place={place} go={go} />
      </div>
      <p role="status">{news}</p>
      <Loaded load={() => readRounds(place)} inputs={[place.session, place.page, deletions]}>
        {(rounds) => (
          <>
            {rounds.length === 0 ? (
              <p>{place.session ? t("admin.noRoundsIn", { code: place.session }) : t("admin.noRounds")}</p>
            ) : (
              <RoundTable
                rounds={rounds.slice(0, PAGE_SIZE)}
                onOpen={({ id }) => go({ round: id })}
                onDelete={(round) => void remove(round, rounds.length === 1)}
              />
            )}
            <Pager place={place} go={go} hasOlder={rounds.length > PAGE_SIZE} />
          </>
        )}
      </Loaded>
    </section>
  );
}

function SessionFilter({ place, go }: Navigation) {
  const [typed, setTyped] = useState(place.session);
  useEffect(() => setTyped(place.session), [place.session]);
  const submit = (event: Event) => {
    event.preventDefault();
    go({ session: normalizeCode(typed), page: 1 });
  };
  return (
    <form class="sheet-actions" role="search" onSubmit={submit}>
      <label>
        {t("admin.sessionCode")}
        <input
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
          pattern={`\\s*[A-Za-z0-9]{${CODE_LENGTH}}\\s*`}
          title={t("admin.codeHint", { length: CODE_LENGTH })}
          autocomplete="off"
          spellcheck={false}
        />
      </label>
      <button type="submit" class="button">
        {t("admin.find")}
      </button>
      {place.session && (
        <button type="button" class="button" onClick={() => go({ session: "", page: 1 })}>
          {t("admin.showAll")}
        </button>
      )}
    </form>
  );
}

function Pager({ place: { page }, go, hasOlder }: Navigation & { hasOlder: boolean }) {
  if (page === 1 && !hasOlder) return null;
  // Not `disabled`, which would drop the keyboard's focus on the last page.
  const turn = (label: string, to: number, possible: boolean) => (
    <button
      type="button"
      class="button"
      aria-disabled={!possible}
      onClick={() => go({ page: possible ? to : page })}
    >
      {label}
    </button>
  );
  return (
    <nav class="admin-row" aria-label={t("admin.pages")}>
      {turn(t("admin.newer"), page - 1, page > 1)}
      <span aria-live="polite">{t("admin.page", { number: page })}</span>
      {turn(t("admin.older"), page + 1, hasOlder)}
    </nav>
  );
}
