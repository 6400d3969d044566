import type { StopReason, Watcher } from "../../../room/Link.ts";
import type { LiveSessionOf } from "../../../room/LiveSession.ts";
import type { GameEvent } from "../../../session/events.ts";
import type { HippoGame, HippoSeat } from "../types.ts";
import { EventFrames } from "./EventFrames.ts";
import { FoodFrames } from "./FoodFrames.ts";
import { MoveFrames } from "./MoveFrames.ts";
import type { Outbox } from "./Outbox.ts";
import { StepFrames } from "./StepFrames.ts";

export interface Listener {
  readonly outbox: Outbox;
  readonly seat: HippoSeat | undefined;
  onStop(why: StopReason): void;
}

/** Once a step, it writes each of a session's JSON clients the events, the moves and the foods. */
export class SessionBroadcast implements Watcher<GameEvent<HippoGame>> {
  readonly listeners = new Set<Listener>();
  readonly events: EventFrames;
  readonly moves = new MoveFrames();
  readonly #foods = new FoodFrames();

  constructor(private readonly live: LiveSessionOf<HippoGame>) {
    this.events = new EventFrames(live, (frame) => {
      for (const { outbox } of this.listeners) outbox.mustSee(frame);
    });
    live.watch(this);
  }

  /** For a page that has loaded in mid-round. */
  catchUp({ outbox, seat }: Listener): void {
    if (!this.live.session.round || !seat) return;
    for (const frame of this.events.recapFor(seat)) outbox.mustSee(frame);
    this.moves.repeatSoon();
  }

  onEvent(event: GameEvent<HippoGame>): void {
    this.events.note(event);
  }

  onStep(): boolean {
    const { session } = this.live;
    const notices = this.events.takeNotices();
    if (this.listeners.size === 0) return false;
    const { state, round } = session;
    const foods = round ? this.#foods.next(state, round, this.events.pickSpelling) : undefined;
    const step = new StepFrames(notices, this.moves.next(session), foods);
    // Foods go out in a pause too, so that a page that loads meanwhile has them.
    let needsStep = round !== null;
    for (const { outbox, seat } of this.listeners) {
      outbox.writeStep(step, seat);
      needsStep ||= outbox.hasWaiting;
    }
    return needsStep;
  }

  onStop(why: StopReason): void {
    for (const listener of this.listeners) listener.onStop(why);
  }
}
