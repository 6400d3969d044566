import type { Client, Scores } from "../clients/Client.ts";
import { TICK_MS, type BotGame, type Lesson } from "../games/BotGame.ts";
import type { Observations } from "./Observations.ts";
import type { Habits, People } from "./people.ts";

/** What a round that has no clock may take beyond the time that it was asked to. */
const UNTIMED_SECONDS = 40;

/** Each watching client's scores at the end of a round. Nothing for one that never saw the end. */
export interface RoundResult {
  code: string;
  scores: Map<string, Scores | undefined>;
}

/** One room of bots, which plays rounds and tells what its screens showed. */
export class Classroom {
  #ticker: NodeJS.Timeout | undefined;
  #closing = false;

  constructor(
    private readonly game: BotGame,
    readonly people: People,
    private readonly habits: Habits,
    private readonly seen: Observations,
  ) {
    for (const { socket } of people.all) {
      void socket.closed.then((code) => this.#closing || seen.countError(`socket closed (${code})`));
    }
  }

  /** Resolves when each watching client has seen the end, or has lost its socket, or the time is long past. */
  async playRound(seconds: number, { isRunning = false } = {}): Promise<RoundResult> {
    const { game, people } = this;
    const lesson = game.lesson(people, this.habits, this.seen);
    const overdue = Promise.withResolvers<undefined>();
    const longestMs = (seconds + (game.isTimed ? 0 : UNTIMED_SECONDS)) * 1500 + 10_000;
    const patience = setTimeout(() => overdue.resolve(undefined), longestMs).unref();
    const endings = people.watchers.map(async (client) => {
      const lost = client.socket.closed.then(() => undefined);
      const scores = await Promise.race([this.#watch(client, lesson), lost, overdue.promise]);
      return [client.userId, scores] as const;
    });

    if (!isRunning) lesson.start(seconds);
    let ticks = 0;
    this.#ticker = setInterval(() => lesson.tick?.(++ticks), TICK_MS);

    const scores = new Map(await Promise.all(endings));
    clearInterval(this.#ticker);
    clearTimeout(patience);
    return { code: people.presenter.code, scores };
  }

  close(): void {
    this.#closing = true;
    clearInterval(this.#ticker);
    for (const { socket } of this.people.all) socket.wire.destroy();
  }

  #watch(client: Client, lesson: Lesson): Promise<Scores> {
    const { stepGaps } = this.seen.by[client.protocol];
    const screen = lesson.screenOf?.(client);
    let lastStepAt: number | undefined;
    return new Promise((onGameOver) =>
      client.watch({
        ...screen,
        onStep: (foods) => {
          const now = performance.now();
          if (lastStepAt !== undefined && this.game.hasSteps) stepGaps.add(now - lastStepAt);
          lastStepAt = now;
          screen?.onStep?.(foods);
        },
        onError: (code) => this.seen.countError(code),
        onGameOver,
      }),
    );
  }
}
