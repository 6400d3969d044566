import { computed, effect, signal } from "@preact/signals";
import { mediaSignal } from "../mediaSignal.ts";
import { isRecord, recall, remember } from "../storage.ts";

const STORAGE_KEY = "hippo.access";

export const SCAN_MODES = ["off", "one", "two"] as const;
export const BUTTON_SIZES = ["normal", "large", "huge"] as const;

/** The values that the panel steps through. A saved value between two steps is honoured. */
export const STEPS = {
  scanStepMs: [250, 500, 750, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 7500, 10000],
  dwellMs: [300, 500, 750, 1000, 1500, 2000, 3000, 5000],
  repeatMs: [0, 250, 500, 1000, 1500, 2000, 3000],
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
  dwell: false,
  dwellMs: 1000,
  repeatMs: 0,
  highContrast: false,
  lowSensory: false,
  mute: false,
  buttonSize: "normal",
  voice: "",
};

/** An access setting of one game. Its `key` must differ from those of the shell and of other games. */
export interface GameSetting<Value extends string | number | boolean> {
  key: string;
  values: readonly Value[];
  standard: Value;
}

/** One of `values`, or a number between two of them. */
function isAmong(values: readonly unknown[], value: unknown): boolean {
  if (typeof value !== "number") return values.includes(value);
  return value >= Math.min(...values.map(Number)) && value <= Math.max(...values.map(Number));
}

function isUsable([name, value]: [string, unknown]): boolean {
  if (name === "scanning") return isAmong(SCAN_MODES, value);
  if (name === "buttonSize") return isAmong(BUTTON_SIZES, value);
  const steps = Object.entries(STEPS).find(([known]) => known === name)?.[1];
  if (steps) return isAmong(steps, value);
  return Object.entries(DEFAULTS).some(([known, usual]) => known === name && typeof usual === typeof value);
}

function recallChoices(): Record<string, unknown> {
  const saved = recall("localStorage", STORAGE_KEY);
  return isRecord(saved) ? saved : {};
}

/** This device's access settings: what was chosen here, else what its system asks for, else the default. */
export class Preferences {
  /** The session's switch for all the children's devices. It is not saved. */
  mutedByTeacher = false;
  readonly #chosen = signal(recallChoices());
  readonly #reducedMotion = mediaSignal("(prefers-reduced-motion: reduce)");
  readonly #moreContrast = mediaSignal("(prefers-contrast: more)");
  readonly #access = computed<Access>(() => ({
    ...DEFAULTS,
    lowSensory: this.#reducedMotion.value,
    highContrast: this.#moreContrast.value,
    ...Object.fromEntries(Object.entries(this.#chosen.value).filter(isUsable)),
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
    this.#save(choices);
  }

  get<Value extends string | number | boolean>({ key, values, standard }: GameSetting<Value>): Value {
    const saved = this.#chosen.value[key];
    return isAmong(values, saved) ? (saved as Value) : standard;
  }

  set<Value extends string | number | boolean>({ key }: GameSetting<Value>, value: Value): void {
    this.#save({ [key]: value });
  }

  #save(choices: object): void {
    this.#chosen.value = { ...this.#chosen.value, ...choices };
    remember("localStorage", STORAGE_KEY, this.#chosen.value);
  }
}
