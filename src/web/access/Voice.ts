import { signal } from "@preact/signals";
import { language, withoutDirections } from "../loading/catalogue.ts";
import type { Preferences } from "./Preferences.ts";

/** iOS may never report that speech has ended. */
const LONGEST_SAYING_MS = 2500;

function voicesOf(speech: SpeechSynthesis, spoken: string): SpeechSynthesisVoice[] {
  const rank = (voice: SpeechSynthesisVoice) =>
    4 * Number(voice.localService) + 2 * Number(voice.default) + Number(voice.lang === navigator.language);
  return speech
    .getVoices()
    .filter((voice) => voice.lang.startsWith(spoken.replace(/-.*/, "")))
    .sort((a, b) => rank(b) - rank(a));
}

export class Voice {
  /** The voices that speak the page's language, those that need no internet first. */
  readonly choices = signal<SpeechSynthesisVoice[]>([]);
  readonly #speech = "speechSynthesis" in window ? window.speechSynthesis : undefined;
  #saying?: SpeechSynthesisUtterance;
  #waitingCue?: string;

  constructor(private readonly preferences: Preferences) {
    const speech = this.#speech;
    if (!speech) return;
    const listVoices = () => {
      this.choices.value = voicesOf(speech, language);
    };
    listVoices();
    speech.onvoiceschanged = listVoices;

    // iOS stays silent until speech has once been started by a real tap or key.
    for (const gesture of ["touchend", "keydown"]) {
      const unlock = () => {
        speech.speak(new SpeechSynthesisUtterance(""));
      };
      addEventListener(gesture, unlock, { once: true, capture: true });
    }
  }

  /** Says this now, over whatever was being said. The class's words may be in another language than the page. */
  say(text: string, inLanguage = language): void {
    if (this.preferences.mutedByTeacher) return;
    const saying = this.#speak(text, inLanguage || language);
    this.#saying = saying;
    this.#waitingCue = undefined;
    const finish = () => {
      if (this.#saying !== saying) return;
      this.#saying = undefined;
      if (this.#waitingCue) this.cue(this.#waitingCue);
    };
    saying?.addEventListener("end", finish);
    setTimeout(finish, LONGEST_SAYING_MS);
  }

  /** A scanning cue cuts off the cue before it, but never the child's own words. The teacher's mute leaves it on. */
  cue(text: string): void {
    this.#waitingCue = this.#saying && text;
    if (!this.#saying) this.#speak(text);
  }

  #speak(text: string, inLanguage = language): SpeechSynthesisUtterance | undefined {
    const { mute, voice, lowSensory } = this.preferences.now;
    if (mute || !this.#speech) return undefined;
    const choices = voicesOf(this.#speech, inLanguage);
    const utterance = new SpeechSynthesisUtterance(withoutDirections(text));
    utterance.voice = choices.find((choice) => choice.voiceURI === voice) ?? choices[0] ?? null;
    utterance.lang = utterance.voice?.lang ?? inLanguage;
    utterance.volume = lowSensory ? 0.7 : 1;
    this.#speech.cancel();
    this.#speech.speak(utterance);
    return utterance;
  }
}
