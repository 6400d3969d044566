import { matchPhrase, type Phrase } from "../../words/matcher.ts";
import { fitted, keyOf } from "./labels.ts";
import { BOARD_PHRASES } from "./pictureWords.ts";
import type { Secret } from "./state.ts";
import type { GuessCommand, GuessSeat, GuessSession } from "./types.ts";
import { ASKS_FOR, type Side } from "./vocabulary.ts";

const phrases = <Value>(value: Value, labels: string): Phrase<Value>[] =>
  labels.split(" ").map((label) => ({ label, value }));

// In English, Spanish, German and Arabic.
const SIDE_PHRASES = [
  ...phrases<Side>("heads", "heads head cara Kopf صورة"),
  ...phrases<Side>("tails", "tails tail cruz Zahl كتابة"),
];
const YES_AND_NO = [...phrases(true, "yes ok okay sí ja نعم"), ...phrases(false, "no nein لا")];

/** What a sentence from a child's talker does. */
export function commandForSentence(
  session: GuessSession,
  seat: GuessSeat,
  text: string,
): GuessCommand | undefined {
  const secret = session.state.secrets.get(seat.userId);
  if (!secret) return undefined;
  if (!session.round) return sharedWord(session, text);
  switch (secret.takesPart && ASKS_FOR[session.state.stage]) {
    case "vote": {
      const classmates = session.seatsIn("Player").filter((other) => other !== seat);
      const targetUserId = matchPhrase(
        text,
        classmates.map(({ userId }) => ({ label: userId, value: userId })),
      );
      return targetUserId === undefined ? undefined : { type: "VOTE", payload: { targetUserId } };
    }
    case "call": {
      const choice = matchPhrase(text, SIDE_PHRASES);
      return choice && { type: "CALL_COIN", payload: { choice } };
    }
    case "answer":
      return freeAnswer(secret, fitted(text));
    default:
      return undefined;
  }
}

/** Between rounds only a word of the boards is heard. The page shares it if it answers the question on screen. */
function sharedWord({ state }: GuessSession, sentence: string): GuessCommand | undefined {
  const ownWords = [...state.words.values()].map(({ label }) => ({ label, value: label }));
  const text = matchPhrase(sentence, [...ownWords, ...BOARD_PHRASES]);
  return text === undefined ? undefined : { type: "SET_HEARD", payload: { text } };
}

/** The sentence itself is the answer, once the child has confirmed it with a button or with a plain yes. */
function freeAnswer({ heard }: Secret, text: string): GuessCommand | undefined {
  if (!text) return undefined;
  const bare = keyOf({ label: text.replace(/\p{P}/gu, "").trim() });
  const reply = heard ? YES_AND_NO.find((phrase) => keyOf(phrase) === bare) : undefined;
  if (reply?.value) return { type: "ANSWER", payload: { text: heard } };
  return { type: "SET_HEARD", payload: { text: reply ? "" : text } };
}
