import type { RoundSummary } from "../../protocol/history.ts";
import { findCard } from "../cards.ts";
import { dateAndTime } from "../report/dateAndTime.ts";
import { t } from "./texts.ts";

export type ListedRound = RoundSummary & { level?: string };

interface Props {
  rounds: ListedRound[];
  onOpen: (round: RoundSummary) => void;
  onDelete: (round: RoundSummary) => void;
}

export function RoundTable({ rounds, onOpen, onDelete }: Props) {
  const button = (label: string, round: RoundSummary, act: Props["onOpen"]) => (
    <button
      type="button"
      class="button"
      aria-label={t("admin.ofRound", {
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
    <table>
      <thead>
        <tr>
          {[
            t("report.played"),
            t("report.session"),
            t("options.mode"),
            t("admin.scores"),
            t("admin.actions"),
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
            <td>{round.level ?? findCard(round.game)?.name()}</td>
            <td class="admin-scores">
              <ul>
                {Object.entries(round.scores)
                  .sort(([, a], [, b]) => b - a)
                  .map(([name, points]) => (
                    <li key={name}>
                      <bdi>{name}</bdi> <b>{points}</b>
                    </li>
                  ))}
              </ul>
            </td>
            <td class="admin-buttons">
              {button(t("admin.open"), round, onOpen)}
              {button(t("admin.remove"), round, onDelete)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
