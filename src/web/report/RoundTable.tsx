import type { RoundSummary } from "../../protocol/history.ts";
import { findCard } from "../cards.ts";
import { dateAndTime } from "./dateAndTime.ts";
import { StoredName } from "./StoredName.tsx";
import { t } from "./texts.ts";
import "./lists.css";

export type ListedRound = RoundSummary & { level?: string };

interface Props {
  rounds: ListedRound[];
  onOpen: (round: RoundSummary) => void;
  onDelete?: (round: RoundSummary) => void;
}

export function RoundTable({ rounds, onOpen, onDelete }: Props) {
  const button = (label: string, round: RoundSummary, act: Props["onOpen"]) => (
    <button
      type="button"
      class="button"
      aria-label={t("rounds.ofRound", {
        action: label,
        code: round.sessionId,
        when: dateAndTime(round.startedAt),
      })}
      onClick={() => act(round)}
    >
      {label}
    </button>
  );

  return (
    <table class="rounds">
      <thead>
        <tr>
          {[
            t("report.played"),
            t("report.session"),
            t("rounds.game"),
            t("rounds.scores"),
            t("rounds.actions"),
          ].map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rounds.map((round) => (
          <tr key={round.id}>
            <td>{dateAndTime(round.startedAt)}</td>
            <td>{round.sessionId}</td>
            <td>
              {findCard(round.game)?.name() ?? round.game}
              {round.level && <small>{round.level}</small>}
            </td>
            <td class="rounds-scores">
              <ul>
                {Object.entries(round.scores)
                  .sort(([, a], [, b]) => b - a)
                  .map(([name, points]) => (
                    <li key={name}>
                      <StoredName name={name} /> <b>{points}</b>
                    </li>
                  ))}
              </ul>
            </td>
            <td class="rounds-buttons">
              {button(t("rounds.open"), round, onOpen)}
              {onDelete && button(t("rounds.remove"), round, onDelete)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
