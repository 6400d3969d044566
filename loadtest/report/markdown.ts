/** A Markdown table that also reads well in a terminal. The first row is its head. */
export function table(rows: string[][]): string {
  const [head = [], ...body] = rows;
  const widths = head.map((_, column) => Math.max(3, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells: string[]) =>
    `| ${widths.map((width, i) => (cells[i] ?? "").padEnd(width)).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...body].map(line).join("\n");
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

export function counts(byKind: Record<string, number>): string {
  return (
    Object.entries(byKind)
      .map(([kind, count]) => `${count} × ${kind}`)
      .join(", ") || "none"
  );
}
