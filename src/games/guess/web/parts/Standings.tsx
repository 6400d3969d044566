import { Name } from "../../../../web/parts/Name.tsx";
import { Stars } from "../../../../web/parts/roundCards.tsx";
import { gainOf, type InGuessSession } from "../view.ts";
import { FaceOf, Gain } from "./people.tsx";

const MOST_ROWS = 8;

/** Each line slides from the place that it had before this card's points. */
export function Standings({ session, view }: InGuessSession) {
  const lines = view.players.map(({ name, score }) => ({ name, score, gain: gainOf(view, name) }));
  const before = [...lines].sort((a, b) => b.score - b.gain - (a.score - a.gain));
  const now = [...before].sort((a, b) => b.score - a.score);
  const columns = Math.ceil(lines.length / MOST_ROWS);
  const rows = Math.ceil(lines.length / columns);
  const best = Math.max(1, ...lines.map(({ score }) => score));
  return (
    <ol class="guess-standings" style={{ "--columns": columns, "--rows": rows }}>
      {now.map((line, place) => {
        const from = before.indexOf(line);
        const style = {
          "--across": Math.floor(from / rows) - Math.floor(place / rows),
          "--down": (from % rows) - (place % rows),
          "--share": line.score / best,
          "--share-before": (line.score - line.gain) / best,
        };
        return (
          <li key={line.name} style={style}>
            <FaceOf session={session} view={view} name={line.name} />
            <span class="guess-who">
              <Name>{line.name}</Name>
            </span>
            <Gain points={line.gain} />
            <Stars count={line.score} />
          </li>
        );
      })}
    </ol>
  );
}
