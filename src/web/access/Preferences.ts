import { computed, effect, signal } from "@preact/signals";
import { isRecord, recall, remember } from "../storage.ts";

const STORAGE_KEY = "hippo.access";

export const SCAN_MODES = ["off", "one", "two"] as const;
export const BUTTON_SIZES = ["normal", "large", "huge"] as const;

/** The values that the panel steps through. A saved value between two steps is honoured. */
export const STEPS = {
  scanStepMs: [250, 500, 750, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 7500, 10000],
  dwellMs: [300, 500, 750, 1000, 1500, 2000, 3000, 5000],
  repeatMs: [0, 250, 500, 1000, 1500, 2000, 3000],
  /** Pond pixels a second. */
  sweepSpeed: [50, 100, 150, 200, 300, 400, 600],
};

export interface Access extends Record<keyof typeof STEPS, number> {
  scanning: (typeof SCAN_MODES)[number];
  spokenCues: boolean;
  dwell: boolean;
  highContrast: boolean;
  lowSensory: boolean;
  mute: boolean;
  buttonSize: (typeof BUTTON_SIZES)[number];
  /** A `voiceURI`, or "" for the best one on the device. */
  voice: string;
}

const DEFAULTS: Access = {
  scanning: "off",
  scanStepMs: 2000,
  spokenCues: false,
  sweepSpeed: 200,
  dwell: false,
  dwellMs: 1000,
  repeatMs: 0,
  highContrast: false,
  lowSensory: false,
  mute: false,
  buttonSize: "normal",
  voice: "",
};

function isUsable([name, value]: [string, unknown]): boolean {
  if (name === "scanning") return SCAN_MODES.some((mode) => mode === value);
  if (name === "buttonSize") return BUTTON_SIZES.some((size) => size === value);
  const steps = Object.entries(STEPS).find(([known]) => known === name)?.[1];
  if (steps) return typeof value === "number" && value >= Math.min(...steps) && value <= Math.max(...steps);
  return Object.entries(DEFAULTS).some(([known, usual]) => known === name && typeof usual === typeof value);
}

function recallChoices(): Partial<Access> {
  const saved = recall("localStorage", STORAGE_KEY);
  return isRecord(saved) ? Object.fromEntries(Object.entries(saved).filter(isUsable)) : {};
}

function mediaSignal(query: string) {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => (matches.value = media.matches));
  return matches;
}

/** This device's access settings: what was chosen here, else what its system asks for, else the default. */
export class Preferences {
  readonly #chosen = signal(recallChoices());
  readonly #reducedMotion = mediaSignal("(prefers-reduced-motion: reduce)");
  readonly #moreContrast = mediaSignal("(prefers-contrast: more)");
  readonly #access = computed<Access>(() => ({
    ...DEFAULTS,
    lowSensory: this.#reducedMotion.value,
    highContrast: this.#moreContrast.value,
    ...this.#chosen.value,
  }));

  constructor() {
    effect(() => {
      const { dataset, style } = document.documentElement;
      dataset.contrast = this.now.highContrast ? "high" : "normal";
      dataset.sensory = this.now.lowSensory ? "low" : "normal";
      dataset.buttons = this.now.buttonSize;
      style.setProperty("--dwell", `${this.now.dwellMs}ms`);
    });
  }

  get now(): Access {
    return this.#access.value;
  }

  change(choices: Partial<Access>): void {
    this.#chosen.value = { ...this.#chosen.value, ...choices };
    remember("localStorage", STORAGE_KEY, this.#chosen.value);
  }
}
