import { setTimeout as delay } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { SessionState } from "../../src/session/state.ts";
import { PRESENTER, send, type Client, type Scores } from "../clients/Client.ts";
import type { BotGame } from "../games/BotGame.ts";
import { Classroom } from "../play/Classroom.ts";
import { Observations } from "../play/Observations.ts";
import { seatPeople } from "../play/people.ts";
import { startOwnServer, type OwnServer } from "../servers/ownServers.ts";

const HABITS = { protocol: "both", watching: "presenter" } as const;
/** Short, so that some kills come at a round's start and end. */
const ROUND_SECONDS = 8;
/** Most lives are longer than the 1 s that may be lost, or a server that saved nothing would pass. */
const LONGEST_LIFE_MS = 2400;
/** This share of the restarts is killed as well, while it opens the database or restores the session. */
const KILLED_STARTS = 0.1;

const storedRound = z.object({ finished: z.boolean(), scores: z.record(z.string(), z.number()) });
const storedLog = z.array(z.object({ seq: z.number(), type: z.string() }));

/** One session that plays round after round, while its server is killed and started again. */
export class KilledClass {
  /** Each round that the presenter has seen, with its scores if they saw it end. */
  readonly #rounds = new Map<string, Scores | undefined>();
  #begunAgain = 0;

  private constructor(
    private readonly game: BotGame,
    private readonly server: OwnServer,
    private presenter: Client,
  ) {}

  static async open(plain: BotGame): Promise<KilledClass> {
    const people = plain.people.map((person, i) => ({
      ...person,
      seatToken: `the-token-of-seat-number-${i}`,
    }));
    const game = { ...plain, people };
    const server = await startOwnServer();
    const killed = new KilledClass(game, server, await enterAsPresenter(game, server));
    // A session is saved as it opens, and its first seat with the next batch.
    await delay(1000);
    return killed;
  }

  /** Resolves to the play that was lost, in milliseconds. It throws if the session is gone. */
  async playUntilKilled(): Promise<number> {
    const { game, server, presenter } = this;
    const state = stateIn(presenter);
    const people = await seatPeople(server.url, game, HABITS, { presenter });
    const room = new Classroom(game, people, HABITS, new Observations());
    const playing = (async () => {
      while (presenter.socket.wire.writable) {
        await room.playRound(ROUND_SECONDS, {
          isRunning: state.phase === "playing" || state.phase === "paused",
        });
        this.#noteRound(state);
      }
    })();

    await delay(Math.random() * LONGEST_LIFE_MS);
    const killedAt = performance.now();
    await server.child.kill();
    // What the server had sent still arrives, so the presenter knows all that it could.
    await presenter.socket.closed;
    room.close();
    await playing;
    const played = { id: state.round.id, ms: presenter.playedMs?.(killedAt) ?? 0 };

    await server.restart({ killedFirst: Math.random() < KILLED_STARTS });
    this.presenter = await enterAsPresenter(game, server, presenter.code);
    const restored = stateIn(this.presenter);
    this.#noteRound(restored);
    if (restored.round.id === played.id) return Math.max(0, Math.round(played.ms - restored.timer.elapsedMs));
    if (this.#rounds.delete(played.id)) this.#begunAgain++;
    return Math.round(played.ms);
  }

  /** Ends the running round and the server, and names each round that the history does not have as it was seen. */
  async checkHistory() {
    send(this.presenter, "RESET_GAME", {});
    await delay(1000);
    const faults: string[] = [];
    for (const [id, scores] of this.#rounds) {
      const round = storedRound.safeParse(await this.server.read(`api/rounds/${id}`)).data;
      const log = storedLog.safeParse(await this.server.read(`api/rounds/${id}/events`)).data ?? [];
      if (!round) faults.push(`${id} is missing`);
      else if (scores && !(round.finished && isDeepStrictEqual(round.scores, scores)))
        faults.push(`${id} has other scores`);
      else if (log.some(({ seq }, index) => seq !== index) || log.at(-1)?.type !== "end")
        faults.push(`${id} has a gap in its log`);
    }
    await this.server.stop();
    return { rounds: this.#rounds.size, begunAgain: this.#begunAgain, faults };
  }

  #noteRound({ round, phase, scores }: SessionState): void {
    if (round.id) this.#rounds.set(round.id, phase === "over" ? Object.fromEntries(scores) : undefined);
  }
}

function enterAsPresenter(game: BotGame, { url }: OwnServer, code?: string): Promise<Client> {
  return game.enter(game.people[0] ?? PRESENTER, { server: url, protocol: "colyseus", code, watches: true });
}

function stateIn({ state }: Client): SessionState {
  if (!state) throw new Error("The presenter must be a Colyseus client");
  return state;
}
