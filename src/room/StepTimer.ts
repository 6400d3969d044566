/** After a longer stall the rest is not played: nobody could have steered meanwhile. */
const MAX_CATCH_UP_STEPS = 10;
/** Stepping this many rooms takes about 6 ms. */
const ROOMS_PER_SLOT = 100;
/** Where in the period each slot lies, in the order in which they fill. */
const SLOT_PHASES = [0, 0.5, 0.25, 0.75];

/** `steps` is above 1 when the process has fallen behind. It must not throw. */
export type OnStep = (steps: number) => void;

/** One step of all the awake rooms of one slot. */
export interface SlotStep {
  lagMs: number;
  /** With the writing of its frames, which may well be the greater part. */
  tookMs: number;
  rooms: number;
}

export interface StepSubscription {
  start(): void;
  stop(): void;
  /** For good, and only once. */
  cancel(): void;
}

export interface StepSource {
  subscribe(onStep: OnStep): StepSubscription;
}

/** The rooms that step at one moment of the period. While all of them sleep it has no timer. */
interface Slot {
  rooms: number;
  awake: Set<OnStep>;
  dueAt: number;
  timer?: NodeJS.Timeout;
}

/**
 * Steps many rooms on a fixed grid that never drifts. Rooms that step together find the code in the CPU's
 * caches, so a slot of the period is filled before the next is used. Between slots, input is read.
 */
export class StepTimer implements StepSource {
  readonly #slots: Slot[];

  constructor(
    private readonly periodMs: number,
    private readonly observe?: (step: SlotStep) => void,
    private readonly roomsPerSlot = ROOMS_PER_SLOT,
  ) {
    const now = performance.now();
    this.#slots = SLOT_PHASES.map((phase) => ({ rooms: 0, awake: new Set(), dueAt: now + phase * periodMs }));
  }

  /** A room keeps its slot, so its steps are never nearer together than the period. */
  subscribe(onStep: OnStep): StepSubscription {
    const slot =
      this.#slots.find(({ rooms }) => rooms < this.roomsPerSlot) ??
      this.#slots.reduce((emptiest, other) => (other.rooms < emptiest.rooms ? other : emptiest));
    slot.rooms++;
    return {
      start: () => {
        slot.awake.add(onStep);
        if (slot.timer) return;
        slot.dueAt += Math.max(0, this.#periodsDue(slot)) * this.periodMs;
        this.#schedule(slot);
      },
      stop: () => {
        slot.awake.delete(onStep);
      },
      cancel: () => {
        slot.awake.delete(onStep);
        slot.rooms--;
      },
    };
  }

  #periodsDue({ dueAt }: Slot): number {
    return Math.floor((performance.now() - dueAt) / this.periodMs) + 1;
  }

  #schedule(slot: Slot): void {
    slot.timer = setTimeout(this.#stepSlot, Math.max(1, Math.ceil(slot.dueAt - performance.now())), slot);
  }

  readonly #stepSlot = (slot: Slot): void => {
    // A timer may fire a fraction of a millisecond early.
    const due = Math.max(1, this.#periodsDue(slot));
    const began = performance.now();
    const [lagMs, rooms] = [Math.max(0, began - slot.dueAt), slot.awake.size];
    slot.dueAt += due * this.periodMs;
    for (const onStep of slot.awake) onStep(Math.min(due, MAX_CATCH_UP_STEPS));
    // The frames are written in a tick that is queued by now, so this one comes after it.
    process.nextTick(() => this.observe?.({ lagMs, tookMs: performance.now() - began, rooms }));
    if (slot.awake.size > 0) this.#schedule(slot);
    else slot.timer = undefined;
  };
}
