import type { ComponentChildren } from "preact";
import { formatDate } from "../report/dateAndTime.ts";
import type { Period, Unit } from "./periods.ts";
import { t } from "./texts.ts";

/** A heading, and one cell for each period. */
export type Column = [heading: string, cells: ComponentChildren[]];

const DATE_FORMATS: Record<Unit, Intl.DateTimeFormatOptions> = {
  round: { day: "numeric", month: "short", hour: "numeric", minute: "2-digit" },
  day: { dateStyle: "medium" },
  week: { dateStyle: "medium" },
  month: { month: "short", year: "numeric" },
};

/** The figures behind the plots. A column with nothing in it is left out. */
export function PeriodTable({
  unit,
  periods,
  columns,
}: {
  unit: Unit;
  periods: Period[];
  columns: Column[];
}) {
  const counts: Column = [t("progress.rounds"), periods.map(({ rounds }) => rounds.length)];
  const shown = [...(unit === "round" ? [] : [counts]), ...columns].filter(([, cells]) =>
    cells.some((cell) => cell !== undefined && cell !== ""),
  );
  return (
    // A keyboard must be able to scroll it on a narrow screen.
    <div class="progress-table" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>{t(`progress.units.${unit}`)}</th>
            {shown.map(([heading]) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {periods.map(({ start }, row) => (
            <tr key={row}>
              <th scope="row">{formatDate(start, DATE_FORMATS[unit])}</th>
              {shown.map(([heading, cells]) => (
                <td key={heading}>{cells[row] ?? "–"}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
