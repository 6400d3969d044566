import disk from "emoji:floppy-disk";
import outbox from "emoji:outbox-tray";
import printer from "emoji:printer";
import { useEffect, useState } from "preact/hooks";
import { MAX_LABEL_LENGTH } from "../../protocol/words.ts";
import { cleanText, type DraftSet } from "../../words/wordSet.ts";
import { Button } from "../parts/Button.tsx";
import { downloadObz } from "./downloadObz.ts";
import type { Draft } from "./Draft.ts";
import { TextField } from "./inputs.tsx";
import { printBoard } from "./printBoard.tsx";
import { deleteSet, savedSets, saveSet } from "./savedSets.ts";
import { t } from "./texts.ts";
import { useTask } from "./useTask.tsx";

/** A set without a name is called by its first words, so that it does not replace another. */
function named(set: DraftSet): DraftSet {
  const firstWords = set.words.slice(0, 3).map(({ label }) => label);
  return { ...set, name: cleanText(set.name) || firstWords.join(", ") };
}

/** Keeps a set: on this device, in a file, or on paper. */
export function SetKeeping({ draft }: { draft: Draft }) {
  const { run, status } = useTask();
  const [saved, setSaved] = useState<DraftSet[]>([]);
  /** The set that was last deleted, or replaced by one of its name. */
  const [deleted, setDeleted] = useState<DraftSet>();
  const list = () => savedSets().then(setSaved, () => setSaved([]));
  useEffect(() => void list(), []);
  const set = draft.set.value;
  const isEmpty = set.words.length === 0;

  const save = (kept: DraftSet) =>
    run(async () => {
      await saveSet(kept);
      setDeleted(kept === deleted ? undefined : saved.find(({ name }) => name === kept.name));
      await list();
      return t("keep.saved", { name: kept.name });
    }, t("keep.notSaved"));

  const remove = (gone: DraftSet) =>
    run(async () => {
      await deleteSet(gone.name);
      setDeleted(gone);
      await list();
    });

  return (
    <section class="words-section">
      <h3>{t("keep.title")}</h3>
      <div class="words-row">
        <TextField
          label={t("keep.name")}
          value={set.name}
          maxLength={MAX_LABEL_LENGTH}
          onChange={(name) => draft.change({ name })}
        />
        <Button picture={disk} disabled={isEmpty} onPress={() => save(named(set))}>
          {t("keep.save")}
        </Button>
        <Button once picture={outbox} disabled={isEmpty} onPress={() => run(() => downloadObz(named(set)))}>
          {t("keep.obz")}
        </Button>
        <Button once picture={printer} disabled={isEmpty} onPress={() => run(() => printBoard(set))}>
          {t("keep.print")}
        </Button>
      </div>
      {status}
      <div class="words-row">
        {saved.map((one) => (
          <span key={one.name} class="saved-set">
            <Button once onPress={() => draft.changeWithUndo(one)}>
              {t("keep.open", { name: one.name })}
            </Button>
            <Button
              once
              kind="round"
              sign="cross"
              label={t("keep.delete", { name: one.name })}
              onPress={() => remove(one)}
            />
          </span>
        ))}
        {deleted && (
          <Button once onPress={() => save(deleted)}>
            {t("keep.restore", { name: deleted.name })}
          </Button>
        )}
      </div>
    </section>
  );
}
