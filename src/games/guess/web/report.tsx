import { defineReport } from "../../../web/game.ts";
import { Figures } from "../../../web/report/Figures.tsx";
import { StoredName } from "../../../web/report/StoredName.tsx";
import { WordPicture } from "../../../web/words/WordPicture.tsx";
import { guessesOf, type GuessLogEntry, type GuessRoundDetail } from "../history/log.ts";
import { listOf, t } from "./texts.ts";
import { showCard } from "./words.ts";
import "./style/report.css";

const modeName = ({ mode }: { mode: string }) => t(mode === "impostor" ? "modes.impostor" : "modes.classic");

export const report = defineReport<GuessRoundDetail, GuessLogEntry>({
  Cards,
  setup: (round) => [
    [t("options.mode"), modeName(round)],
    [t("options.cards"), String(round.options.cards)],
    [t("options.pace"), t("options.paceValue", { pace: round.options.pace })],
    [t("options.patient"), t(round.options.patient ? "own.yes" : "own.no")],
  ],
  method: () => t("report.method"),
  level: modeName,
});

function Cards({ round, log }: { round: GuessRoundDetail; log: GuessLogEntry[] }) {
  const starts = log.flatMap(({ type }, index) => (type === "card" ? index : []));
  return (
    <>
      <section>
        <h2>{t("report.players")}</h2>
        <div class="guess-report">
          {round.players.map(({ userId }) => {
            const { correct, wrong } = guessesOf(userId, log);
            const points = Object.hasOwn(round.scores, userId) ? round.scores[userId] : "–";
            return (
              <article key={userId} class="sheet-card">
                <h3>
                  <StoredName name={userId} />
                </h3>
                <Figures
                  of={[
                    [t("report.points"), points],
                    [t("report.right"), t("report.share", { count: correct, total: correct + wrong })],
                  ]}
                />
              </article>
            );
          })}
        </div>
      </section>
      <section>
        <h2>{t("options.cards")}</h2>
        <div class="guess-report">
          {starts.map((start, index) => (
            <PlayedCard key={start} lines={log.slice(start, starts[index + 1])} />
          ))}
        </div>
      </section>
    </>
  );
}

/** `lines` begin with the card's own. Those of an erased child have no name. */
function PlayedCard({ lines }: { lines: GuessLogEntry[] }) {
  const { cardType = "", label = "", icon = "" } = lines[0] ?? {};
  const shown = showCard({ type: cardType, label, icon });
  const namesOf = (type: string) =>
    listOf(
      lines.filter((line) => line.type === type).map(({ userId = "…" }) => userId),
      Infinity,
    );
  const guesses = lines.filter(({ type, correct }) => type === "vote" && correct !== undefined);
  const figures: [string, string][] = [
    [t("report.owners"), namesOf("owner")],
    [t("modes.impostor"), namesOf("impostor")],
    [
      t("report.right"),
      guesses.length > 0
        ? t("report.share", { count: guesses.filter(({ correct }) => correct).length, total: guesses.length })
        : "",
    ],
  ];
  return (
    <article class="sheet-card">
      <h3>
        <WordPicture picture={shown.picture} />
        <bdi>{shown.label}</bdi>
      </h3>
      {lines.some(({ type }) => type === "skip") && <p>{t("report.skipped")}</p>}
      <Figures of={figures.filter(([, value]) => value !== "")} />
    </article>
  );
}
