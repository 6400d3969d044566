import { useEffect, useRef, useState } from "preact/hooks";
import { GAME_CARDS } from "../../games/pages.ts";
import { CODE_LENGTH } from "../../protocol/bounds.ts";
import { normalizeCode } from "../../protocol/codes.ts";
import type { RoundSummary } from "../../protocol/history.ts";
import { dateAndTime } from "../report/dateAndTime.ts";
import { roundPath } from "../report/historyApi.ts";
import { RoundPages } from "../report/RoundPages.tsx";
import { useDeleting } from "../report/useDeleting.ts";
import { t } from "./texts.ts";
import type { Place } from "./usePlace.ts";

interface Navigation {
  place: Place;
  go: (change: Partial<Place>) => void;
}

export function Rounds({
  place,
  go,
  deletions,
  onDeleted,
}: Navigation & { deletions: number; onDeleted: () => void }) {
  const { status, askAndDelete } = useDeleting();
  const heading = useRef<HTMLHeadingElement>(null);

  async function remove(round: RoundSummary, lastOnPage: boolean) {
    const question = t("admin.confirmRemove", { code: round.sessionId, when: dateAndTime(round.startedAt) });
    if (!(await askAndDelete(roundPath(round.id), { question, done: t("admin.removed") }))) return;
    // The button that had the focus is about to go.
    heading.current?.focus({ preventScroll: true });
    if (lastOnPage && place.page > 1) go({ page: place.page - 1 });
    onDeleted();
  }

  return (
    <section class="sheet-card sheet-wide admin-rounds">
      <div class="sheet-row">
        <h2 ref={heading} tabIndex={-1}>
          {t("admin.rounds")}
        </h2>
        <Filters place={place} go={go} />
      </div>
      <p role="status">{status}</p>
      <RoundPages
        path="/rounds"
        filter={{ game: place.game || "all", ...(place.session && { sessionId: place.session }) }}
        page={place.page}
        deletions={deletions}
        whenEmpty={place.session ? t("admin.noRoundsIn", { code: place.session }) : t("admin.noRounds")}
        onTurn={(page) => go({ page })}
        onOpen={({ id }) => go({ round: id })}
        onDelete={(round, lastOnPage) => void remove(round, lastOnPage)}
      />
    </section>
  );
}

function Filters({ place, go }: Navigation) {
  const [typed, setTyped] = useState(place.session);
  useEffect(() => setTyped(place.session), [place.session]);
  const submit = (event: Event) => {
    event.preventDefault();
    go({ session: normalizeCode(typed), page: 1 });
  };
  return (
    <form class="sheet-actions" role="search" onSubmit={submit}>
      <label>
        {t("admin.game")}
        <select value={place.game} onChange={(event) => go({ game: event.currentTarget.value, page: 1 })}>
          <option value="">{t("admin.allGames")}</option>
          {GAME_CARDS.map(({ id, name }) => (
            <option key={id} value={id}>
              {name()}
            </option>
          ))}
        </select>
      </label>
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
