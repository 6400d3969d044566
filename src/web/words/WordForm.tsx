import camera from "emoji:camera";
import bin from "emoji:wastebasket";
import { useEffect, useState } from "preact/hooks";
import { MAX_LABEL_LENGTH, MAX_SAY_LENGTH } from "../../protocol/words.ts";
import { cleanText, type DraftWord } from "../../words/wordSet.ts";
import { language as pageLanguage } from "../loading/language.ts";
import { Button } from "../parts/Button.tsx";
import { Dialog } from "../parts/Dialog.tsx";
import { Field } from "../parts/fields.tsx";
import { FileButton, TextField } from "./inputs.tsx";
import { shrinkPhoto } from "./photos.ts";
import { loadSuggestions } from "./suggestions.ts";
import { t } from "./texts.ts";
import { WordPicture } from "./WordPicture.tsx";

const MOVES = [
  { name: "left", sign: "left", rows: 0, columns: -1 },
  { name: "up", sign: "left", rows: -1, columns: 0 },
  { name: "down", sign: "right", rows: 1, columns: 0 },
  { name: "right", sign: "right", rows: 0, columns: 1 },
] as const;
const MOST_SUGGESTIONS = 12;

interface Props {
  word: DraftWord;
  language: string;
  onChange: (change: Partial<DraftWord>) => void;
  onMove: (rows: number, columns: number) => void;
  onRemove: () => void;
  onClose: () => void;
}

export function WordForm({ word, language, onChange, onMove, onRemove, onClose }: Props) {
  const [typed, setTyped] = useState({ label: word.label, say: word.say });
  const [search, setSearch] = useState("");
  const [offered, setOffered] = useState<string[]>([]);
  const [notAPicture, setNotAPicture] = useState(false);
  const sought = search.trim() || word.label;
  useEffect(() => {
    void loadSuggestions(language, pageLanguage).then((suggest) =>
      setOffered(suggest(sought).slice(0, MOST_SUGGESTIONS)),
    );
  }, [sought, language]);

  function type(change: Partial<typeof typed>): void {
    const { label, say } = { ...typed, ...change };
    setTyped({ label, say });
    onChange({ label: cleanText(label) || word.label, say: cleanText(say) || undefined });
  }

  async function takePhoto(file: File): Promise<void> {
    const picture = await shrinkPhoto(file);
    setNotAPicture(!picture);
    if (picture) onChange({ picture });
  }

  return (
    <Dialog title={t("word.title")} kind="word-form" onClose={onClose}>
      <div class="words-row">
        <WordPicture picture={word.picture} kind="large" />
        <TextField
          label={t("word.label")}
          value={typed.label}
          maxLength={MAX_LABEL_LENGTH}
          onChange={(label) => type({ label })}
        />
        <TextField
          label={t("word.say")}
          value={typed.say}
          maxLength={MAX_SAY_LENGTH}
          onChange={(say) => type({ say })}
        />
      </div>
      <div class="words-row">
        <TextField label={t("word.search")} value={search} onChange={setSearch} />
        <FileButton
          label={t("word.photo")}
          picture={camera}
          accept="image/*"
          onFile={(file) => void takePhoto(file)}
        />
        <Button pressed={!word.picture} onPress={() => onChange({ picture: undefined })}>
          {t("word.noPicture")}
        </Button>
      </div>
      {notAPicture && (
        <p class="words-problem" role="alert">
          {t("word.notAPicture")}
        </p>
      )}
      <div class="words-row" role="group" aria-label={t("word.suggested")}>
        {offered.map((picture) => (
          <Button
            key={picture}
            label={picture}
            pressed={picture === word.picture}
            onPress={() => onChange({ picture })}
          >
            <WordPicture picture={picture} />
          </Button>
        ))}
      </div>
      <Field
        label={t("word.place")}
        hint={
          word.row === undefined
            ? undefined
            : t("word.placeIs", { row: word.row + 1, column: (word.column ?? 0) + 1 })
        }
      >
        <span class="words-row" dir="ltr">
          {MOVES.map(({ name, sign, rows, columns }) => (
            <Button
              key={name}
              kind={`round move-${name}`}
              sign={sign}
              label={t(`word.${name}`)}
              onPress={() => onMove(rows, columns)}
            />
          ))}
        </span>
      </Field>
      <div class="words-row">
        <Button once picture={bin} onPress={onRemove}>
          {t("word.remove")}
        </Button>
      </div>
    </Dialog>
  );
}
