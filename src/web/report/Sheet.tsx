import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "./texts.ts";
import "./sheet.css";

interface Props {
  kind: string;
  title: string;
  onBack: () => void;
  children: ComponentChildren;
}

/** A whole screen for an adult to read or print. */
export function Sheet({ kind, title, onBack, children }: Props) {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <main class={`sheet ${kind}`}>
      <header class="sheet-header">
        <button type="button" class="button" onClick={onBack}>
          {t("report.back")}
        </button>
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
      </header>
      {children}
    </main>
  );
}
