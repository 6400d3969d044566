import { useState } from "preact/hooks";
import { Button } from "../../../../web/parts/Button.tsx";
import { Dialog } from "../../../../web/parts/Dialog.tsx";
import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import { fitted } from "../../labels.ts";
import { isRude } from "../../rudeWords.ts";
import { t } from "../texts.ts";
import { wordLabelled } from "../words.ts";
import type { Draft } from "./Draft.ts";
import { TextForm } from "./TextForm.tsx";

export function TypingButton({ type, draft, onAdded }: { type: string; draft: Draft; onAdded?: () => void }) {
  const [isOpen, setOpen] = useState(false);
  const [wasRude, setRude] = useState(false);
  const close = () => {
    setOpen(false);
    setRude(false);
  };
  const add = (typed: string) => {
    const label = fitted(typed);
    setRude(isRude(label));
    if (!label || isRude(label)) return;
    draft.add(wordLabelled(label)?.activity ?? { type, label, sublabel: "", icon: "" });
    close();
    onAdded?.();
  };
  return (
    <>
      <Button once disabled={draft.isFull} onPress={() => setOpen(true)}>
        <WordPicture picture="✏️" />
        {t("share.type")}
      </Button>
      {isOpen && (
        <Dialog title={t("share.type")} closeLabel={t("share.back")} onClose={close}>
          <TextForm label={t("share.typeLabel")} action={t("share.add")} onSubmit={add} />
          <p role="alert">{wasRude && t("rude")}</p>
        </Dialog>
      )}
    </>
  );
}
