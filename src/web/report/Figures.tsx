import type { ComponentChildren } from "preact";
import { language } from "../loading/catalogue.ts";

export function Figures({ of }: { of: [label: string, value: ComponentChildren][] }) {
  return (
    <dl class="sheet-figures">
      {of.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{typeof value === "number" ? value.toLocaleString(language) : value}</dd>
        </div>
      ))}
    </dl>
  );
}
