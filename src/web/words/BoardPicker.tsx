import { useEffect, useMemo, useState } from "preact/hooks";
import { Picture } from "../art/Picture.tsx";
import { Button } from "../parts/Button.tsx";
import { Dialog } from "../parts/Dialog.tsx";
import { TextField } from "./inputs.tsx";
import type { Contents, OfferedBoard, OfferedWord } from "./readerWorker.ts";
import { t } from "./texts.ts";
import type { WordFile } from "./WordFile.ts";
import { WordGrid } from "./WordGrid.tsx";
import { WordPicture } from "./WordPicture.tsx";

const BOARDS_LISTED = 8;

function FilePicture({ image }: { image: Blob }) {
  const url = useMemo(() => URL.createObjectURL(image), [image]);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  return <Picture src={url} />;
}

function BoardList({
  boards,
  chosen,
  onChoose,
}: {
  boards: Contents["boards"];
  chosen: number;
  onChoose: (index: number) => void;
}) {
  const [search, setSearch] = useState("");
  const [first, setFirst] = useState(0);
  const sought = search.trim().toLowerCase();
  const found = [...boards.entries()].filter(([, { name }]) => name.toLowerCase().includes(sought));
  return (
    <div class="words-row">
      {boards.length > BOARDS_LISTED && (
        <TextField
          label={t("file.search", { count: boards.length })}
          value={search}
          onChange={(text) => {
            setSearch(text);
            setFirst(0);
          }}
        />
      )}
      {found.length > BOARDS_LISTED && (
        <Button
          kind="round"
          sign="right"
          label={t("file.moreBoards")}
          onPress={() => setFirst(first + BOARDS_LISTED < found.length ? first + BOARDS_LISTED : 0)}
        />
      )}
      {found.slice(first, first + BOARDS_LISTED).map(([index, { name }]) => (
        <Button key={index} pressed={index === chosen} onPress={() => onChoose(index)}>
          <bdi>{name || index + 1}</bdi>
        </Button>
      ))}
    </div>
  );
}

export function SkippedParts({ skipped, skippedCount }: Omit<Contents, "boards">) {
  if (skippedCount === 0) return null;
  return (
    <details class="words-skipped">
      <summary>{t("file.skipped", { count: skippedCount })}</summary>
      <ul>
        {skipped.map(({ reason, what }, index) => (
          <li key={index}>{t(`skipped.${reason}`, { name: what })}</li>
        ))}
      </ul>
    </details>
  );
}

interface Props {
  file: WordFile;
  contents: Contents;
  /** How many more words the set can take. */
  room: number;
  onAdd: (ticked: OfferedBoard) => void;
  onClose: () => void;
}

/** A board can hold private things, so none of its words is ticked at first. */
export function BoardPicker({ file, contents, room, onAdd, onClose }: Props) {
  const [index, setIndex] = useState(0);
  const [board, setBoard] = useState<OfferedBoard>();
  const [ticked, setTicked] = useState<OfferedWord[]>([]);
  useEffect(() => {
    void file.board(index).then((next) => {
      setBoard(next);
      setTicked([]);
    });
  }, [file, index]);
  const words = board?.words ?? [];
  const size = contents.boards[index]?.size ?? 0;
  const toggle = (word: OfferedWord) =>
    setTicked(words.filter((other) => (other === word) !== ticked.includes(other)));

  return (
    <Dialog title={t("file.title")} closeLabel={t("file.back")} kind="words" onClose={onClose}>
      <p class="hint">{t("file.private")}</p>
      {contents.boards.length > 1 && (
        <BoardList boards={contents.boards} chosen={index} onChoose={setIndex} />
      )}
      <SkippedParts {...contents} />
      {size === 0 && <p>{t("file.noWords")}</p>}
      {board && size > words.length && <p>{t("file.firstOnly", { shown: words.length, all: size })}</p>}
      <WordGrid words={words}>
        {(word) => (
          <Button kind="tile" pressed={ticked.includes(word)} onPress={() => toggle(word)}>
            {word.image ? <FilePicture image={word.image} /> : <WordPicture picture={word.emoji} />}
            <bdi>{word.label}</bdi>
          </Button>
        )}
      </WordGrid>
      <div class="words-row words-foot">
        <Button onPress={() => setTicked(words.slice(0, room))}>{t("file.tickAll")}</Button>
        <Button onPress={() => setTicked([])}>{t("file.tickNone")}</Button>
        <Button
          once
          kind="go"
          sign="plus"
          disabled={ticked.length === 0 || ticked.length > room}
          onPress={() => board && onAdd({ ...board, words: ticked })}
        >
          {t("file.add", { count: ticked.length })}
        </Button>
        {words.length > room && <span>{t("file.room", { count: room })}</span>}
      </div>
    </Dialog>
  );
}
