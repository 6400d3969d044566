import assert from "node:assert/strict";
import { wayToFood } from "../games/snake/wayToFood.ts";
import { RoomClient } from "./colyseus-client.ts";
import { until } from "./until.ts";

export const CHILDREN = ["Ada", "Ben", "Çağla"];

/** A seat token, talker key or class key that a test can make again. */
export const secretOf = (text: string) => Buffer.from(text).toString("base64url").padEnd(22, "_");

/**
 * How to play each game. `prepare` comes before a round and `onJoin` once for each connection. `act` is called once
 * for each `moment` of a round.
 */
const GAMES = {
  hippo: {
    roles: ["Hippo Player", "Hippo Player", "AAC User"],
    options: { mode: "Medium", pace: 1.5 },
    onJoin: (child) => child.chaseFoods(),
    prepare({ children, state }) {
      const [food = "apple"] = state.words.keys();
      children[2].send("AAC_FOOD_SELECTED", { food, effect: "grow" });
      return until(() => state.target.foodId === food, "the pick");
    },
  },

  snake: {
    roles: ["Player", "Player", "Player"],
    options: { size: 12, walls: "wrap", stepMs: 100 },
    prepare: ({ children }) => children[0].send("SET_HELP", { help: "step" }),
    // With a turn at every move, one that came late would keep all the next a move behind, and she would circle her food.
    moment: (state) => Math.floor(state.moves / 2),
    act({ children: [ada], state }) {
      const { alive, body } = state.snakes.get(ada.userId);
      // A longer snake could shut itself in.
      if (alive && body.length < 7) ada.send("TURN", { direction: wayToFood(state, ada.userId) });
    },
  },

  guess: {
    roles: ["Player", "Player", "Player"],
    options: { mode: "impostor", cards: 4, patient: true, pace: 0.25 },
    prepare({ children, state }) {
      for (const child of children) {
        const activities = ["song", "film"].map((type) => ({ type, label: `${type} of ${child.userId}` }));
        child.send("SHARE", { activities });
      }
      return until(() => state.sharers >= children.length, "all to share");
    },
    moment: (state) => `${state.cardNumber} ${state.stage}`,
    act({ teacher, children, state }) {
      const answerOf = {
        clue: () => ["ANSWER", { text: "warm" }],
        guess: (index) => ["VOTE", { targetUserId: CHILDREN[index === 0 ? 1 : 0] }],
        flash_input: () => ["ANSWER", { text: "toast" }],
        flash_coin: () => ["CALL_COIN", { choice: "heads" }],
      }[state.stage];
      if (answerOf) children.forEach((child, index) => child.send(...answerOf(index)));
      else teacher.send("NEXT");
    },
  },
};

export const GAME_NAMES = Object.keys(GAMES);

/** A teacher and three children on Colyseus, who can play any of the games. */
export class Playgroup {
  children: RoomClient[] = [];

  constructor(readonly teacher: RoomClient) {}

  get state() {
    return this.teacher.state;
  }

  get #game() {
    return GAMES[this.state.game];
  }

  get points(): number {
    return [...this.state.scores.values()].reduce((sum, points) => sum + points, 0);
  }

  talkerKeyOf(userId: string): string {
    return secretOf(`${this.teacher.code} ${userId}`);
  }

  join(server, userId: string, role: string): Promise<RoomClient> {
    const keys = { seatToken: secretOf(userId), talkerKey: this.talkerKeyOf(userId) };
    return RoomClient.join(server, this.teacher.code, { userId, role, ...keys });
  }

  /** Seats them, or brings them back to their seats. */
  async seatChildren(server): Promise<void> {
    for (const [index, userId] of CHILDREN.entries()) {
      this.children[index] = await this.join(server, userId, this.#game.roles[index]);
      this.#game.onJoin?.(this.children[index]);
    }
  }

  /** Resolves to the round's id. A game ignores those of the options that it does not know. */
  async start(options = {}): Promise<string> {
    const lastId = this.state.round.id;
    this.teacher.send("SET_OPTIONS", { ...this.#game.options, ...options });
    await this.#game.prepare(this);
    this.teacher.send("START_GAME");
    await until(() => this.state.phase === "playing" && this.state.round.id !== lastId, "the round to start");
    return this.state.round.id;
  }

  async playUntil(condition: () => unknown, what: string): Promise<void> {
    const { moment, act } = this.#game;
    let actedAt;
    const play = () => {
      if (condition()) return true;
      const now = moment?.(this.state);
      if (this.state.phase !== "playing" || now === actedAt) return false;
      actedAt = now;
      act(this);
      return false;
    };
    await until(play, what, 60_000);
  }

  playUntilPoint(): Promise<void> {
    const before = this.points;
    return this.playUntil(() => this.points > before, "somebody to score");
  }

  /** Asserts that the round is over, and stored with the scores that its players saw. */
  async assertRecorded(server, hostsSecret: string): Promise<void> {
    const { roundId } = await this.teacher.next("GAME_OVER");
    const headers = { authorization: `Bearer ${hostsSecret}` };
    const round = await (await fetch(`${server.url}/api/rounds/${roundId}`, { headers })).json();
    assert.deepEqual(
      [round.game, round.finished, round.scores],
      [this.state.game, true, this.teacher.scores],
    );
  }
}
