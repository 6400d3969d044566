/** After a longer stall the rest is not played: nobody could have steered meanwhile. */
const MAX_CATCH_UP_STEPS = 10;
/** A turn of so many takes about 6 ms. */
const ROOMS_PER_SLOT = 100;
/** Where in the period each slot lies, in the order in which they fill. */
const SLOT_PHASES = [0, 0.5, 0.25, 0.75];

/** `steps` is above 1 when the process has fallen behind. It must not throw. */
export type Beat = (steps: number) => void;

export interface Beating {
  start(): void;
  stop(): void;
  /** For good, and only once. */
  leave(): void;
}

/** One in which nobody beats has no timer. */
interface Slot {
  rooms: number;
  beats: Set<Beat>;
  dueAt: number;
  timer?: NodeJS.Timeout;
}

/**
 * Steps many rooms on a fixed grid that never drifts. Rooms that step in one turn find the code in the CPU's
 * caches, so a slot of the period is filled before the next is used. Between slots, input is read.
 */
export class Metronome {
  readonly #slots: Slot[];

  constructor(
    private readonly periodMs: number,
    private readonly observeLag?: (ms: number) => void,
    private readonly roomsPerSlot = ROOMS_PER_SLOT,
  ) {
    const now = performance.now();
    this.#slots = SLOT_PHASES.map((phase) => ({ rooms: 0, beats: new Set(), dueAt: now + phase * periodMs }));
  }

  /** A room keeps its slot, so its beats are never nearer together than the period. */
  join(beat: Beat): Beating {
    const slot =
      this.#slots.find(({ rooms }) => rooms < this.roomsPerSlot) ??
      this.#slots.reduce((emptiest, other) => (other.rooms < emptiest.rooms ? other : emptiest));
    slot.rooms++;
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
      leave: () => {
        slot.beats.delete(beat);
        slot.rooms--;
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
