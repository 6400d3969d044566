import type { ComponentChildren } from "preact";
import { Button } from "../../../../web/parts/Button.tsx";
import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import type { Shown } from "../words.ts";

/** As near to a square as the screen allows, since scanning by row and column then takes the fewest steps. */
export function Grid({
  label,
  count,
  children,
}: {
  label: string;
  count: number;
  children: ComponentChildren;
}) {
  const columns = count <= 3 ? count : Math.ceil(Math.sqrt(count));
  return (
    <div
      class="guess-grid"
      role="group"
      aria-label={label}
      dir="ltr"
      style={{ "--columns": columns, "--rows": Math.ceil(count / columns) }}
    >
      {children}
    </div>
  );
}

interface Props<Word> {
  label: string;
  words: Word[];
  onPick: (word: Word) => void;
  isAllowed?: (word: Word) => boolean;
}

/** A class's own words keep the rows and columns that the child knows them by. */
export function Board<Word extends Shown & { row?: number; column?: number }>({
  label,
  words,
  onPick,
  isAllowed,
}: Props<Word>) {
  const tile = (word: Word) => (
    <Button
      key={word.label}
      once
      kind="tile"
      disabled={isAllowed?.(word) === false}
      onPress={() => onPick(word)}
    >
      <WordPicture picture={word.picture} />
      <b dir="auto">{word.label}</b>
    </Button>
  );
  if (words.some(({ row }) => row === undefined)) {
    return (
      <Grid label={label} count={words.length}>
        {words.map(tile)}
      </Grid>
    );
  }
  const placed = words.map((word) => ({ word, row: word.row ?? 0, column: word.column ?? 0 }));
  placed.sort((a, b) => a.row - b.row || a.column - b.column);
  return (
    <div
      class="guess-grid placed"
      role="group"
      aria-label={label}
      dir="ltr"
      style={{ "--rows": (placed.at(-1)?.row ?? 0) + 1 }}
    >
      {placed.map(({ word, row, column }) => (
        <div key={`${row} ${column}`} style={{ gridArea: `${row + 1} / ${column + 1}` }}>
          {tile(word)}
        </div>
      ))}
    </div>
  );
}
