import { useEffect, useState } from "preact/hooks";
import { WORDS_IN_SET } from "../../protocol/words.ts";
import { Button } from "../parts/Button.tsx";
import { Dialog } from "../parts/Dialog.tsx";
import type { InSession, Session } from "../session/Session.ts";
import { Draft } from "./Draft.ts";
import { sendPayload, sendWords, setInUse } from "./sendWords.ts";
import { SetKeeping } from "./SetKeeping.tsx";
import { SetSpeech } from "./SetSpeech.tsx";
import { t } from "./texts.ts";
import { useTask } from "./useTask.tsx";
import { WordForm } from "./WordForm.tsx";
import { WordGrid } from "./WordGrid.tsx";
import { WordPicture } from "./WordPicture.tsx";
import { WordSources } from "./WordSources.tsx";
import "./words.css";

/** Closing the editor loses nothing: a session's draft is there when it opens again. */
const drafts = new WeakMap<Session, Draft>();

function DraftBoard({ draft }: { draft: Draft }) {
  const [index, setIndex] = useState(-1);
  const { words, language } = draft.set.value;
  const edited = words[index];
  return (
    <section class="words-section">
      <div class="words-row">
        <h3>{t("set.count", { count: words.length, most: WORDS_IN_SET.max })}</h3>
        {draft.before.value && <Button onPress={() => draft.undo()}>{t("set.undo")}</Button>}
        {words.length > 0 && (
          <Button once onPress={() => draft.changeWithUndo({ name: "", words: [] })}>
            {t("set.clear")}
          </Button>
        )}
      </div>
      <p class="hint">{words.length < WORDS_IN_SET.min ? t("set.tooFew") : t("set.hint")}</p>
      <WordGrid words={words}>
        {(word) => (
          <Button once kind="tile" onPress={() => setIndex(words.indexOf(word))}>
            <WordPicture picture={word.picture} />
            <bdi lang={language}>{word.label}</bdi>
          </Button>
        )}
      </WordGrid>
      <SetSpeech draft={draft} />
      {edited && (
        <WordForm
          word={edited}
          language={language}
          onChange={(change) => draft.changeWord(index, change)}
          onMove={(rows, columns) => draft.moveWord(index, rows, columns)}
          onRemove={() => {
            setIndex(-1);
            draft.changeWithUndo({ words: words.filter((word) => word !== edited) });
          }}
          onClose={() => setIndex(-1)}
        />
      )}
    </section>
  );
}

export function WordsEditor({ session, view, onClose }: InSession & { onClose: () => void }) {
  const { run, busy, status } = useTask();
  const [draft, setDraft] = useState(drafts.get(session));
  useEffect(() => {
    if (draft) drafts.set(session, draft);
    else void setInUse(session.state).then((set) => setDraft(new Draft(set)));
  }, [draft]);
  const cannotSend = busy || view.inRound;

  return (
    <Dialog title={t("title")} closeLabel={t("close")} kind="words" onClose={onClose}>
      {draft && (
        <>
          <WordSources draft={draft} />
          <DraftBoard draft={draft} />
          <SetKeeping draft={draft} />
          <div class="words-row words-foot">
            <Button
              once
              kind="go"
              sign="tick"
              disabled={cannotSend || draft.set.value.words.length < WORDS_IN_SET.min}
              onPress={() =>
                run((onProgress) => sendWords(session, draft.set.value, onProgress).then(onClose))
              }
            >
              {t("use")}
            </Button>
            {session.state.words.size > 0 && (
              <Button
                once
                disabled={cannotSend}
                onPress={() => run(() => sendPayload(session, { words: [] }).then(onClose))}
              >
                {t("useGamesOwn")}
              </Button>
            )}
            {status}
          </div>
        </>
      )}
    </Dialog>
  );
}
