import type { ComponentChildren } from "preact";

export function Figures({ of }: { of: [label: string, value: ComponentChildren][] }) {
  return (
    <dl class="sheet-figures">
      {of.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{typeof value === "number" ? value.toLocaleString() : value}</dd>
        </div>
      ))}
    </dl>
  );
}
