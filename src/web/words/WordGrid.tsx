import type { ComponentChildren } from "preact";
import { layOut, type DraftWord } from "../../words/wordSet.ts";

interface Props<Word> {
  words: Word[];
  children: (word: Word) => ComponentChildren;
}

/** Words in their rows and columns, which no language mirrors. */
export function WordGrid<Word extends DraftWord>({ words, children }: Props<Word>) {
  const rows = layOut(words);
  return (
    <div class="word-grid" dir="ltr" style={{ "--rows": rows.length, "--columns": rows[0]?.length ?? 1 }}>
      {rows.flatMap((cells, row) =>
        cells.flatMap((word, column) =>
          word ? (
            <div key={`${row} ${column}`} style={{ gridArea: `${row + 1} / ${column + 1}` }}>
              {children(word)}
            </div>
          ) : (
            []
          ),
        ),
      )}
    </div>
  );
}
