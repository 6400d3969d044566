import { COLORS, type Color } from "../../protocol/vocabulary.ts";
import { isRecord, recall, remember } from "../storage.ts";
import { t } from "../texts.ts";
import { newSecret } from "./secrets.ts";

/** All that it takes to come back to a session. */
export interface Seat {
  /** "" until the session has been created. */
  code: string;
  /** The game to create a session of. */
  game?: string;
  userId: string;
  role: string;
  color: Color | null;
  seatToken: string;
  practice: boolean;
}

const STORAGE_KEY = "hippo.seats";
const NAME_KEY = "hippo.name";
/** The server closes a session that has been silent this long. */
const KEPT_MS = 2 * 60 * 60 * 1000;
const ROLL_CALL_MS = 300;

export function offerName(taken: string[] = []): string {
  const all = t("names").split(" ");
  const free = all.filter((name) => !taken.includes(name));
  const names = free.length > 0 ? free : all.map((name) => `${name} ${taken.length}`);
  return names[Math.floor(Math.random() * names.length)] ?? String(taken.length);
}

/** A child's progress is kept by name, so a device offers the name that it last had. */
export function rememberName(name: string): void {
  remember("localStorage", NAME_KEY, name);
}

function lastName(): string {
  const saved = recall("localStorage", NAME_KEY);
  return typeof saved === "string" && saved !== "" ? saved : offerName();
}

export function newSeat(code: string, role: string, userId = lastName()): Seat {
  return { code, userId, role, color: null, seatToken: newSecret(), practice: false };
}

function isFreshSeat(saved: unknown): saved is Seat {
  return (
    isRecord(saved) &&
    [saved.code, saved.userId, saved.role, saved.seatToken].every((text) => typeof text === "string") &&
    [...COLORS, null].some((color) => color === saved.color) &&
    Date.now() - Number(saved.savedAt) < KEPT_MS
  );
}

function readSeats(where: "localStorage" | "sessionStorage"): Seat[] {
  const saved = recall(where, STORAGE_KEY);
  return Array.isArray(saved) ? saved.filter(isFreshSeat) : [];
}

/**
 * A tab keeps its own seat for a reload. The device keeps every tab's, for when the browser was killed;
 * a new tab takes one of those only if no open tab answers for it.
 */
export class SavedSeats {
  readonly #tabs = new BroadcastChannel(STORAGE_KEY);
  #held?: Seat;

  constructor() {
    remember("localStorage", STORAGE_KEY, readSeats("localStorage"));
    this.#tabs.addEventListener("message", ({ data }) => {
      if (data === "roll-call" && this.#held) this.#tabs.postMessage(this.#held.seatToken);
    });
  }

  keep(seat: Seat): void {
    this.#held = seat;
    const saved = { ...seat, savedAt: Date.now() };
    remember("sessionStorage", STORAGE_KEY, [saved]);
    remember("localStorage", STORAGE_KEY, [saved, ...this.#others(seat)]);
  }

  /** Lets go of a seat that another tab has now. */
  release(): void {
    this.#held = undefined;
    remember("sessionStorage", STORAGE_KEY, undefined);
  }

  forget(seat: Seat): void {
    this.release();
    remember("localStorage", STORAGE_KEY, this.#others(seat));
  }

  /** The newest seat to come back to: in this session, or with no `code` in any. */
  async find(code?: string): Promise<Seat | undefined> {
    const fits = (seat: Seat) => code === undefined || seat.code === code;
    const own = readSeats("sessionStorage").find(fits);
    const candidates = readSeats("localStorage").filter(fits);
    if (own || candidates.length === 0) return own;

    const inUse = new Set<unknown>();
    const note = ({ data }: MessageEvent) => inUse.add(data);
    this.#tabs.addEventListener("message", note);
    this.#tabs.postMessage("roll-call");
    await new Promise((resolve) => setTimeout(resolve, ROLL_CALL_MS));
    this.#tabs.removeEventListener("message", note);
    return candidates.find((seat) => !inUse.has(seat.seatToken));
  }

  #others({ seatToken }: Seat): Seat[] {
    return readSeats("localStorage").filter((seat) => seat.seatToken !== seatToken);
  }
}
