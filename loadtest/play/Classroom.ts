import type { FoodId } from "../../src/games/hippo/vocabulary.ts";
import { send, type Client, type Scores, type SeenFood } from "../clients/Client.ts";
import { Hippo } from "./Hippo.ts";
import type { Observations } from "./Observations.ts";
import { HIPPOS, type Habits, type People } from "./people.ts";

/** Bots act 25 times a second. */
const TICK_MS = 40;
const TICKS_PER_PICK = 125;
/** A hippo moves for the first half of each cycle. They take turns, so one is always moving. */
const CYCLE = { ticks: 50, offsetPerHippo: 12 };
const STEPS_PER_LOOK = 4;
/** Beside chasing hippos the AAC user picks early and says each word twice, so that a target lasts until it is caught. */
const PICKING: Record<"chase" | "other", { firstTick: number; foods: FoodId[] }> = {
  other: { firstTick: TICKS_PER_PICK, foods: ["banana", "carrot", "pizza", "apple"] },
  chase: { firstTick: 10, foods: ["apple", "apple", "pizza", "pizza"] },
};

/** Each watching client's scores at the end of a round. Nothing for one that never saw the end. */
export interface RoundResult {
  code: string;
  scores: Map<string, Scores | undefined>;
}

/** One room of bots, which plays rounds and tells what its screens showed. */
export class Classroom {
  readonly #hippos: Hippo[];
  #ticker: NodeJS.Timeout | undefined;
  #pick: { foodId: FoodId; at: number; seenBy: Set<Client> } | undefined;
  #closing = false;

  constructor(
    readonly people: People,
    private readonly habits: Habits,
    private readonly seen: Observations,
  ) {
    this.#hippos = people.hippos.map(
      (client, i) => new Hippo(client, HIPPOS[i]?.edge ?? "bottom", habits.steering),
    );
    for (const { socket } of people.all) {
      void socket.closed.then((code) => this.#closing || seen.countError(`socket closed (${code})`));
    }
  }

  /** Resolves when each watching client has seen the end, or has lost its socket, or the time is long past. */
  async playRound(seconds: number): Promise<RoundResult> {
    const { presenter, watchers } = this.people;
    const overdue = Promise.withResolvers<undefined>();
    const patience = setTimeout(() => overdue.resolve(undefined), seconds * 1500 + 10_000).unref();
    // Only a JSON client sees foods move, and only JSON hippos need that.
    const lookout = watchers.find(({ protocol }) => protocol === "json") ?? presenter;
    const endings = watchers.map(async (client) => {
      const lost = client.socket.closed.then(() => undefined);
      const scores = await Promise.race([this.#watch(client, client === lookout), lost, overdue.promise]);
      return [client.userId, scores] as const;
    });

    send(presenter, "SET_OPTIONS", { roundSeconds: seconds });
    send(presenter, "START_GAME", { mode: "Medium" });
    send(presenter, "START_TIMER", {});
    for (const hippo of this.#hippos) hippo.takeEdge();
    let ticks = 0;
    this.#ticker = setInterval(() => this.#tick(++ticks), TICK_MS);

    const scores = new Map(await Promise.all(endings));
    clearInterval(this.#ticker);
    clearTimeout(patience);
    this.#pick = undefined;
    return { code: presenter.code, scores };
  }

  close(): void {
    this.#closing = true;
    clearInterval(this.#ticker);
    for (const { socket } of this.people.all) socket.wire.destroy();
  }

  #tick(ticks: number): void {
    const { firstTick, foods } = PICKING[this.habits.steering === "chase" ? "chase" : "other"];
    const picks = (ticks - firstTick) / TICKS_PER_PICK;
    const foodId = Number.isInteger(picks) && foods[picks % foods.length];
    if (foodId) {
      this.#pick = { foodId, at: performance.now(), seenBy: new Set() };
      send(this.people.picker, "AAC_FOOD_SELECTED", { food: foodId, effect: null });
    }
    this.#hippos.forEach((hippo, i) => {
      const cycles = (ticks + i * CYCLE.offsetPerHippo) / CYCLE.ticks;
      if (cycles % 1 < 0.5) hippo.move(Math.floor(cycles));
    });
  }

  #watch(client: Client, isLookout: boolean): Promise<Scores> {
    const { stepGaps, pickLatencies } = this.seen.by[client.protocol];
    const claimed = new Set<string>();
    let steps = 0;
    let lastStepAt = 0;
    return new Promise((onGameOver) =>
      client.watch({
        onStep: (foods) => {
          const now = performance.now();
          if (steps > 0) stepGaps.add(now - lastStepAt);
          lastStepAt = now;
          if (steps++ % STEPS_PER_LOOK === 0 && isLookout) this.#react(foods, claimed);
        },
        onPick: (foodId) => {
          const pick = this.#pick;
          if (pick?.foodId !== foodId || pick.seenBy.has(client)) return;
          pick.seenBy.add(client);
          pickLatencies.add(performance.now() - pick.at);
        },
        onError: (code) => this.seen.countError(code),
        onGameOver,
      }),
    );
  }

  #react(decodeFoods: () => SeenFood[], claimed: Set<string>): void {
    const foods = decodeFoods().filter(({ instanceId }) => !claimed.has(instanceId));
    if (this.habits.steering === "chase") for (const hippo of this.#hippos) hippo.lookAt(foods);
    for (const food of foods) {
      if (this.#hippos.some((hippo) => hippo.claimIfTouching(food))) claimed.add(food.instanceId);
    }
  }
}
