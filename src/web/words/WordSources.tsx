import folder from "emoji:open-file-folder";
import { useEffect, useRef, useState } from "preact/hooks";
import { BUILT_IN_SETS } from "../../words/builtIn.ts";
import { Button } from "../parts/Button.tsx";
import { BoardPicker, SkippedParts } from "./BoardPicker.tsx";
import type { Draft } from "./Draft.ts";
import { FileButton } from "./inputs.tsx";
import type { Contents, OfferedBoard } from "./readerWorker.ts";
import { t } from "./texts.ts";
import { useTask } from "./useTask.tsx";
import { WordFile } from "./WordFile.ts";
import { WordPicture } from "./WordPicture.tsx";

const SETS = ["foods", "animals", "colors", "core", "places", "games"] as const;

/** Where words come from: a built-in set, a typed list, or a file. */
export function WordSources({ draft }: { draft: Draft }) {
  const { run, status } = useTask();
  const [typed, setTyped] = useState("");
  const [contents, setContents] = useState<Contents>();
  const [picking, setPicking] = useState(false);
  const file = useRef<WordFile>(null);
  useEffect(() => () => file.current?.close(), []);

  async function read(blob: Blob, onProgress: (share: number) => void) {
    setContents(undefined);
    file.current?.close();
    const reader = (file.current = new WordFile(onProgress));
    const found = await reader.open(blob, draft.set.value.language);
    setContents(found);
    return reader;
  }

  async function add(board: OfferedBoard, onProgress: (share: number) => void): Promise<string> {
    setPicking(false);
    const undrawn = await draft.addBoard(board, onProgress);
    return undrawn.map((name) => t("skipped.picture", { name })).join(" ");
  }

  async function addTyped(onProgress: (share: number) => void): Promise<string | undefined> {
    const board = await (await read(new Blob([typed]), onProgress)).board(0);
    if (board.words.length > draft.room) {
      setPicking(true);
      return undefined;
    }
    setTyped("");
    return add(board, onProgress);
  }

  return (
    <section class="words-section">
      <h3>{t("add.title")}</h3>
      <div class="words-row">
        {SETS.map((set) => (
          <Button key={set} disabled={draft.room === 0} onPress={() => run(() => draft.addBuiltIn(set))}>
            <WordPicture picture={Object.values<string>(BUILT_IN_SETS[set])[0]} />
            {t(`sets.${set}`)}
          </Button>
        ))}
      </div>
      <div class="words-row">
        <label class="words-field">
          {t("add.list")}
          <textarea
            dir="auto"
            rows={2}
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        </label>
        <Button once sign="plus" disabled={typed.trim() === ""} onPress={() => run(addTyped)}>
          {t("add.typed")}
        </Button>
        <FileButton
          label={t("add.file")}
          picture={folder}
          onFile={(blob) => run((onProgress) => read(blob, onProgress).then(() => setPicking(true)))}
        />
        {contents && contents.boards.length > 1 && (
          <Button onPress={() => setPicking(true)}>{t("add.moreFromFile")}</Button>
        )}
      </div>
      <p class="hint">{t("add.kinds")}</p>
      {status}
      {contents && !picking && <SkippedParts {...contents} />}
      {picking && contents && file.current && (
        <BoardPicker
          file={file.current}
          contents={contents}
          room={draft.room}
          onAdd={(board) => run((onProgress) => add(board, onProgress))}
          onClose={() => setPicking(false)}
        />
      )}
    </section>
  );
}
