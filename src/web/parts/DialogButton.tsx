import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./Button.tsx";
import { Dialog } from "./Dialog.tsx";

interface Props {
  title: string;
  picture: string;
  /** The button's words, where they are not the title. */
  text?: string;
  children: ComponentChildren;
}

export function DialogButton({ title, picture, text = title, children }: Props) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button once picture={picture} onPress={() => setOpen(true)}>
        <span class="wide-only">{text}</span>
      </Button>
      {open && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          {children}
        </Dialog>
      )}
    </>
  );
}
