import type { Preferences } from "./Preferences.ts";

/** Notes in hertz. */
const TUNES = {
  correct: [659, 988],
  wrong: [247, 196],
  turn: [784, 659, 784, 1047],
  end: [523, 659, 784, 1047],
};
const NOTE_SECONDS = 0.11;

/** Short, soft sounds, made on the spot. Mute and low-sensory both silence them. */
export class Chimes {
  #audio?: AudioContext;

  constructor(private readonly preferences: Preferences) {
    // A browser lets sound start only from a tap or a key.
    const wake = () => {
      if (this.#silent || !("AudioContext" in window)) return;
      this.#audio ??= new AudioContext();
      if (this.#audio.state !== "running") this.#audio.resume().catch(() => undefined);
    };
    addEventListener("pointerup", wake, { capture: true });
    addEventListener("keydown", wake, { capture: true });
  }

  get #silent(): boolean {
    return this.preferences.now.mute || this.preferences.now.lowSensory;
  }

  play(tune: keyof typeof TUNES): void {
    const audio = this.#audio;
    if (this.#silent || this.preferences.mutedByTeacher || audio?.state !== "running") return;
    TUNES[tune].forEach((frequency, index) => {
      const start = audio.currentTime + index * NOTE_SECONDS;
      const end = start + 3 * NOTE_SECONDS;
      const loudness = new GainNode(audio, { gain: 0 });
      loudness.gain.setValueAtTime(0, start).linearRampToValueAtTime(0.15, start + 0.02);
      loudness.gain.exponentialRampToValueAtTime(0.001, end);
      const note = new OscillatorNode(audio, { type: "triangle", frequency });
      note.connect(loudness).connect(audio.destination);
      note.start(start);
      note.stop(end);
    });
  }
}
