import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";

interface Props {
  title: string;
  onClose: () => void;
  closeLabel?: string;
  kind?: string;
  children: ComponentChildren;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, onClose, closeLabel = t("close"), kind = "", children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class={`dialog ${kind}`} aria-labelledby={titleId} onClose={onClose}>
      <div class="dialog-top">
        <h2 id={titleId}>{title}</h2>
        <Button once kind="go" sign="tick" onPress={() => dialog.current?.close()}>
          {closeLabel}
        </Button>
      </div>
      <div class="dialog-body">{children}</div>
    </dialog>
  );
}
