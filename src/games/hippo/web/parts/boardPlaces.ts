interface Place {
  row: number;
  column: number;
}

/** The largest common boards have 8 × 14 places. Far past that, rows or columns that are wholly empty are left out. */
const MOST_LINES = 24;

/** Each word's place on the board, in reading order. Words that came without one follow below the others. */
export function placeWords<Word extends Place>(words: Word[]) {
  const placed = words.filter(({ row, column }) => row >= 0 && column >= 0);
  const loose = words.filter((word) => !placed.includes(word));
  const [rows, columns] = [
    linesOf(placed.map(({ row }) => row)),
    linesOf(placed.map(({ column }) => column)),
  ];
  const width = Math.max(columns.length, Math.ceil(Math.sqrt(loose.length * 1.5)));
  const cells = [
    ...placed.map((word) => ({ word, row: rows.indexOf(word.row), column: columns.indexOf(word.column) })),
    ...loose.map((word, index) => ({
      word,
      row: rows.length + Math.floor(index / width),
      column: index % width,
    })),
  ].sort((a, b) => a.row - b.row || a.column - b.column);
  return { cells, columns: width, rows: rows.length + Math.ceil(loose.length / width) };
}

function linesOf(used: number[]): number[] {
  const length = Math.max(-1, ...used) + 1;
  return length > MOST_LINES
    ? [...new Set(used)].sort((a, b) => a - b)
    : Array.from({ length }, (_, line) => line);
}
