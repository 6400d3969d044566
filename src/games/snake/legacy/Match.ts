import type { Link, Watcher } from "../../../room/Link.ts";
import type { LiveSession, LiveSessionOf } from "../../../room/LiveSession.ts";
import type { GameEvent } from "../../../session/events.ts";
import { pointOf } from "../grid.ts";
import type { SnakeOptions } from "../messages.ts";
import type { SnakeGame } from "../types.ts";
import type { Contestant } from "./Contestant.ts";
import type { Frame } from "./frames.ts";

const OPTIONS: Partial<SnakeOptions> = {
  size: 40,
  stepMs: 300,
  walls: "solid",
  ending: "crash",
  countdown: 0,
};
const POINTS_PER_FOOD = 100;

interface Side {
  contestant: Contestant;
  /** The name of its seat. It says nothing of the account, so a stored round outlives one without naming it. */
  userId: string;
  /** Set once it is out: the snake as it last lay. */
  lastBody?: number[];
}

/** One game for one or two. It is the only round of a session of its own, whose code nobody is told. */
export class Match implements Watcher<GameEvent<SnakeGame>> {
  readonly #live: LiveSessionOf<SnakeGame>;
  readonly #sides: Side[];
  #lastFrame: Frame | undefined;

  constructor(live: LiveSession, contestants: Contestant[]) {
    this.#live = live as unknown as LiveSessionOf<SnakeGame>;
    this.#sides = contestants.map((contestant, index) => ({ contestant, userId: `Retro ${index + 1}` }));
  }

  async start(): Promise<void> {
    const live = this.#live;
    live.watch(this);
    live.session.hidden.duel = true;
    live.act(undefined, { type: "SET_OPTIONS", payload: OPTIONS });
    try {
      await Promise.all(this.#sides.map((side) => this.#seat(side)));
      live.act(undefined, { type: "START_GAME", payload: {} });
    } finally {
      if (!live.session.round) await this.#finish();
    }
  }

  onEvent(event: GameEvent<SnakeGame>): void {
    if (event.type === "move" && !this.#sides.some(({ lastBody }) => lastBody)) this.#show(this.#frame());
    if (event.type === "end") void this.#finish();
    if (event.type !== "crash" && event.type !== "forfeit") return;
    const side = this.#sides.find(({ userId }) => userId === event.seat.userId);
    if (side) side.lastBody = event.body;
  }

  /** The page never connects again, so a game that its process gives up is over. Its sockets may close next. */
  onStop(): void {
    void this.#finish();
    if (this.#lastFrame) this.#show(this.#lastFrame);
  }

  #seat({ contestant, userId }: Side): Promise<void> {
    const live = this.#live;
    const link: Link = {
      control: "reported",
      isOpen: true,
      answersPing: () => Promise.resolve(true),
      dismiss: () => void this.#finish(),
    };
    contestant.sit({
      turn(direction) {
        const seat = live.seatLinks.seatOf(link);
        if (seat) live.act(seat, { type: "TURN", payload: { direction } });
      },
      leave: () => live.seatLinks.drop(link, { mayReturn: false }),
    });
    return live.seatLinks.admit(link, { userId, role: "Player" });
  }

  /** The scores are stored before the last frame goes out, so that any process lists them from then on. */
  async #finish(): Promise<void> {
    if (this.#lastFrame) return;
    const losers = this.#sides.filter(({ lastBody }) => lastBody);
    const [loser, other] = losers.length > 0 ? losers : this.#sides;
    const finalStatus = loser && !other ? loser.contestant.userID : "tie";
    const frame: Frame = { ...this.#frame(), status: "over", finalStatus };
    this.#lastFrame = frame;
    await Promise.all(this.#sides.map(({ contestant }) => contestant.saveScore(frame)));
    this.#show(frame);
    this.#live.close("empty");
  }

  #show(frame: Frame): void {
    for (const { contestant } of this.#sides) contestant.show(frame);
  }

  #frame(): Frame {
    const { options, foods, snakes, scores } = this.#live.session.state;
    const players = this.#sides.map(({ contestant, userId, lastBody }) => {
      const snake = snakes.get(userId);
      return {
        userID: contestant.userID,
        score: (scores.get(userId) ?? 0) * POINTS_PER_FOOD,
        direction: snake?.direction ?? "down",
        body: (lastBody ?? [...(snake?.body ?? [])]).map((cell) => pointOf(options, cell)).reverse(),
      };
    });
    const food = pointOf(options, foods[0] ?? 0);
    return { status: "active", size: options.size, food, finalStatus: "", players };
  }
}
