import type { GameEvent } from "../game/events.ts";
import type { Seat } from "../game/Seat.ts";
import type { StopReason, Watcher } from "../room/Link.ts";
import type { LiveSession } from "../room/LiveSession.ts";
import type { Feed } from "./Feed.ts";
import { FoodFrames } from "./FoodFrames.ts";
import { MoveFrames } from "./MoveFrames.ts";
import { News } from "./News.ts";
import { StepFrames } from "./StepFrames.ts";

export interface Listener {
  readonly feed: Feed;
  readonly seat: Seat | undefined;
  onStop(why: StopReason): void;
}

/** A room's JSON clients. Once a step it writes each of them the news, the moves and the foods. */
export class Audience implements Watcher {
  readonly listeners = new Set<Listener>();
  readonly news: News;
  readonly moves = new MoveFrames();
  readonly #foods = new FoodFrames();

  constructor(private readonly live: LiveSession) {
    this.news = new News(live, (frame) => {
      for (const { feed } of this.listeners) feed.mustSee(frame);
    });
    live.watch(this);
  }

  /** For a page that has loaded in mid-round. */
  catchUp({ feed, seat }: Listener): void {
    if (!this.live.session.round || !seat) return;
    for (const frame of this.news.recapFor(seat)) feed.mustSee(frame);
    this.moves.repeatSoon();
  }

  onEvent(event: GameEvent): void {
    this.news.note(event);
  }

  onBeat(): boolean {
    const { session } = this.live;
    const notices = this.news.takeNotices();
    if (this.listeners.size === 0) return false;
    const { state, round } = session;
    const foods = round ? this.#foods.next(state, round, this.news.pickSpelling) : undefined;
    const step = new StepFrames(notices, this.moves.next(session), foods);
    // Foods go out in a pause too, so that a page that loads meanwhile has them.
    let needsBeat = round !== null;
    for (const { feed, seat } of this.listeners) {
      feed.writeStep(step, seat);
      needsBeat ||= feed.hasWaiting;
    }
    return needsBeat;
  }

  onStop(why: StopReason): void {
    for (const listener of this.listeners) listener.onStop(why);
  }
}
