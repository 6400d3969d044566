/** After a longer stall the rest is not played: nobody could have steered meanwhile. */
const MAX_CATCH_UP_STEPS = 10;

/** `steps` is above 1 when the process has fallen behind. It must not throw. */
export type Beat = (steps: number) => void;

export interface Beating {
  start(): void;
  stop(): void;
}

interface Slot {
  beats: Set<Beat>;
  dueAt: number;
  timer?: NodeJS.Timeout;
}

/**
 * Steps many rooms on a fixed grid that never drifts. They are spread over a few slots within the period,
 * so that input is read between their turns. A slot in which nobody beats has no timer.
 */
export class Metronome {
  readonly #slots: Slot[];
  #joined = 0;

  constructor(
    private readonly periodMs: number,
    private readonly observeLag?: (ms: number) => void,
    slotCount = 5,
  ) {
    const now = performance.now();
    this.#slots = Array.from({ length: slotCount }, (_, i) => ({
      beats: new Set(),
      dueAt: now + (i * periodMs) / slotCount,
    }));
  }

  /** A room keeps its slot, so its beats are never nearer together than the period. */
  join(beat: Beat): Beating {
    const slot = this.#slots[this.#joined++ % this.#slots.length];
    if (!slot) throw new RangeError("A metronome needs a slot");
    return {
      start: () => {
        slot.beats.add(beat);
        if (slot.timer) return;
        slot.dueAt += Math.max(0, this.#periodsDue(slot)) * this.periodMs;
        this.#schedule(slot);
      },
      stop: () => {
        slot.beats.delete(beat);
      },
    };
  }

  #periodsDue({ dueAt }: Slot): number {
    return Math.floor((performance.now() - dueAt) / this.periodMs) + 1;
  }

  #schedule(slot: Slot): void {
    slot.timer = setTimeout(this.#turn, Math.max(1, Math.ceil(slot.dueAt - performance.now())), slot);
  }

  readonly #turn = (slot: Slot): void => {
    // A timer may fire a fraction of a millisecond early.
    const due = Math.max(1, this.#periodsDue(slot));
    this.observeLag?.(Math.max(0, performance.now() - slot.dueAt));
    slot.dueAt += due * this.periodMs;
    for (const beat of slot.beats) beat(Math.min(due, MAX_CATCH_UP_STEPS));
    if (slot.beats.size > 0) this.#schedule(slot);
    else slot.timer = undefined;
  };
}
