import { signal } from "@preact/signals";
import { words } from "../words.ts";
import type { Preferences } from "./Preferences.ts";

export class Voice {
  /** The voices that speak the page's language, those that need no internet first. */
  readonly choices = signal<SpeechSynthesisVoice[]>([]);
  readonly #speech = "speechSynthesis" in window ? window.speechSynthesis : undefined;
  #cueIsLast = false;

  constructor(private readonly preferences: Preferences) {
    const speech = this.#speech;
    if (!speech) return;
    const listVoices = () => {
      const rank = (voice: SpeechSynthesisVoice) =>
        4 * Number(voice.localService) +
        2 * Number(voice.default) +
        Number(voice.lang === navigator.language);
      this.choices.value = speech
        .getVoices()
        .filter((voice) => voice.lang.startsWith(words.language))
        .sort((a, b) => rank(b) - rank(a));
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

  /** Says this now, over whatever was being said. */
  say(text: string): void {
    this.#speech?.cancel();
    this.#cueIsLast = false;
    this.#speak(text);
  }

  /** A scanning cue replaces the cue before it, but lets the child's own words finish. */
  cue(text: string): void {
    if (this.#cueIsLast) this.#speech?.cancel();
    this.#cueIsLast = true;
    this.#speak(text);
  }

  #speak(text: string): void {
    const { mute, voice, lowSensory } = this.preferences.now;
    if (mute || !this.#speech) return;
    const choices = this.choices.peek();
    const utterance = new SpeechSynthesisUtterance(text);
    utterance.voice = choices.find((choice) => choice.voiceURI === voice) ?? choices[0] ?? null;
    utterance.lang = utterance.voice?.lang ?? words.language;
    utterance.volume = lowSensory ? 0.7 : 1;
    this.#speech.speak(utterance);
  }
}
