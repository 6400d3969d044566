import type { RoundSummary } from "../../protocol/history.ts";
import { dateAndTime } from "../report/dateAndTime.ts";
import { words } from "../words.ts";

const { admin, report } = words;

interface Props {
  rounds: RoundSummary[];
  onOpen: (round: RoundSummary) => void;
  onDelete: (round: RoundSummary) => void;
}

export function RoundTable({ rounds, onOpen, onDelete }: Props) {
  const button = (label: string, round: RoundSummary, act: Props["onOpen"]) => (
    <button
      type="button"
      class="button"
      aria-label={admin.ofRound(label, round.sessionId, dateAndTime(round.startedAt))}
      onClick={() => act(round)}
    >
      {label}
    </button>
  );

  return (
    <table>
      <thead>
        <tr>
          {[report.played, report.session, words.options.mode, admin.scores, admin.actions].map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rounds.map((round) => (
          <tr key={round.id}>
            <td>{dateAndTime(round.startedAt)}</td>
            <td>{round.sessionId}</td>
            <td>{words.options.modes[round.mode]}</td>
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
              {button(admin.open, round, onOpen)}
              {button(admin.remove, round, onDelete)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
