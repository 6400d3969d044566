import { effect } from "@preact/signals";
import { UPLOADED_PICTURE, type WordSet } from "../../protocol/words.ts";
import type { SessionState } from "../../session/state.ts";
import { cleanVerbs, withIds, type DraftSet, type DraftWord } from "../../words/wordSet.ts";
import { urlOf } from "../base.ts";
import { language } from "../loading/language.ts";
import type { Session } from "../session/Session.ts";
import { bytesOf, redraw } from "./photos.ts";
import { saveSet } from "./savedSets.ts";

const ANSWER_WITHIN_MS = 10_000;

/** The server did not take the words, and says why in `message`. */
export class WordsRefused extends Error {}

/** An upload is deleted with its session, so a set holds its photos themselves. */
async function ownCopy(picture: string): Promise<string | undefined> {
  if (!UPLOADED_PICTURE.test(picture)) return picture || undefined;
  return redraw(urlOf(picture)).then(
    (canvas) => canvas.toDataURL("image/webp", 0.95),
    () => undefined,
  );
}

/** The words that a session uses, as a set to edit. */
export async function setInUse(state: SessionState): Promise<DraftSet> {
  const words = Array.from(
    state.words.values(),
    async ({ label, say, picture, row, column }): Promise<DraftWord> => ({
      label,
      say: say || undefined,
      picture: await ownCopy(picture),
      ...(row >= 0 && column >= 0 && { row, column }),
    }),
  );
  return {
    name: "",
    language: state.wordLanguage || language,
    verbs: Object.fromEntries(state.verbs.entries()),
    words: await Promise.all(words),
  };
}

async function upload({ seat }: Session, photo: string): Promise<string> {
  const response = await fetch(urlOf(`api/sessions/${seat.code}/pictures`), {
    method: "POST",
    headers: { Authorization: `Bearer ${seat.seatToken}` },
    body: bytesOf(photo),
  });
  const { picture, message } = (await response.json()) as { picture?: string; message?: string };
  if (!picture) throw new WordsRefused(message);
  return picture;
}

/** Settles once the state has the words, or the room has refused them. */
export async function sendPayload(session: Session, payload: WordSet): Promise<void> {
  const { words } = payload;
  const hasArrived = () =>
    session.state.words.size === words.length &&
    words.every(({ id, label }) => session.state.words.get(id)?.label === label);
  const stops: (() => void)[] = [];
  session.sendWhenOnline("SET_WORDS", payload);
  await new Promise<void>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("The room did not answer")), ANSWER_WITHIN_MS);
    stops.push(
      () => clearTimeout(timer),
      session.on("ERROR_MESSAGE", ({ message }) => reject(new WordsRefused(message))),
      effect(() => {
        if (session.view.value && hasArrived()) resolve();
      }),
    );
  }).finally(() => stops.forEach((stop) => stop()));
}

/** Uploads a set's photos, and gives the session its words. This is all that ever leaves the browser. */
export async function sendWords(
  session: Session,
  set: DraftSet,
  onProgress: (share: number) => void,
): Promise<void> {
  const words = withIds(set.words.map(({ follows, ...word }) => word));
  for (const [index, word] of words.entries()) {
    if (word.picture?.startsWith("data:")) word.picture = await upload(session, word.picture);
    onProgress((index + 1) / words.length);
  }
  await sendPayload(session, { words, verbs: cleanVerbs(set.verbs), language: set.language });
  // A browser that keeps nothing only forgets the set for the next lesson.
  saveSet({ ...set, name: "" }).catch(() => undefined);
}
