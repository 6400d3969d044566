import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useDevice } from "../access/Device.ts";
import { t } from "../texts.ts";

interface Props {
  kind: string;
  title: string;
  /** The pictures say it for those who see them. */
  quietTitle?: boolean;
  children: ComponentChildren;
}

/** A new screen starts a screen reader, the keyboard and the scanner from its top. */
export function Screen({ kind, title, quietTitle, children }: Props) {
  const { scanner } = useDevice();
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    document.title = title === t("title") ? title : `${title} · ${t("title")}`;
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
    scanner.restart();
  }, [title, scanner]);

  return (
    <main class={`screen ${kind}`}>
      <h1 ref={heading} tabIndex={-1} class={quietTitle ? "unseen" : ""}>
        {title}
      </h1>
      {children}
    </main>
  );
}
