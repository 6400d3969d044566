import assert from "node:assert/strict";
import { Encoder, Metadata, Reflection } from "@colyseus/schema";
import fc from "fast-check";
import { Game } from "./Game.ts";
import { plainState } from "./invariants.ts";
import { act, gameFor, scripts } from "./scripts.ts";

/** A state's encoder and its clients' decoders. As in a room, the whole state is only ever sent just after a patch. */
class Wire {
  readonly #encoder;
  readonly #decoders = [];
  /** Those who miss patches, as a client does that has dropped or fallen behind. */
  readonly #behind = [];

  constructor(private readonly state) {
    this.#encoder = new Encoder(state);
    this.join();
  }

  patch() {
    const bytes = Buffer.from(this.#encoder.encode());
    this.#encoder.discardChanges();
    for (const decoder of this.#decoders) this.#expectState(decoder, () => decoder.decode(bytes));
  }

  join() {
    this.patch();
    const decoder = Reflection.decode(Reflection.encode(this.#encoder));
    this.#expectState(decoder, () => decoder.decode(this.#encoder.encodeAll()));
    if (this.#decoders.push(decoder) > 3) this.#decoders.splice(1, 1);
  }

  fallBehind() {
    this.#behind.push(...this.#decoders.splice(1, 1));
  }

  catchUp() {
    this.patch();
    for (const decoder of this.#behind.splice(0)) {
      this.#expectState(decoder, () => decoder.decodeResync(this.#encoder.encodeAll()));
      this.#decoders.push(decoder);
    }
  }

  #expectState(decoder, decode) {
    const { warn, error } = console;
    const warnings = [];
    console.warn = console.error = (...parts) => warnings.push(parts);
    try {
      decode();
    } finally {
      Object.assign(console, { warn, error });
    }
    assert.deepEqual([plainState(decoder.state), warnings], [plainState(this.state), []]);
  }
}

describe("the state's fields", () => {
  it("keep their released order", () => {
    const { state } = Game.lobby();
    for (const [part, released] of [
      [state, "phase mode players foods scores timer target options round hosted waiting"],
      [state.players.get("Ada"), "role color edge x y effect connected bot"],
      [state.timer, "secondsLeft elapsedMs"],
      [state.options, "mode roundSeconds pace foods"],
      [state.round, "id picks picksCaught"],
    ]) {
      assert.ok(Object.keys(Metadata.getFields(part.constructor)).join(" ").startsWith(released), released);
    }
  });
});

describe("every client's state equals the server's, with no decoder warning", function () {
  this.timeout(90_000);
  it("under any order of commands, patches, late joins and catching up", () => {
    const happenings = fc.constantFrom("patch", "patch", "patch", "join", "fallBehind", "catchUp");
    const gaps = fc.array(fc.tuple(fc.integer({ min: 1, max: 30 }), happenings), {
      minLength: 40,
      maxLength: 40,
    });
    const property = fc.property(scripts("steered", "reported", "trusted"), gaps, (script, plan) => {
      const game = gameFor(script);
      const wire = new Wire(game.state);
      const actions = [...script.actions];
      for (const [count, happening] of plan) {
        if (actions.length === 0) break;
        for (const action of actions.splice(0, count)) act(game, action);
        wire[happening]();
      }
      wire.catchUp();
    });
    fc.assert(property, { seed: 8, numRuns: 80 });
  });

  const CHURN = {
    join: (game) => game.join("constructor", "Hippo Player"),
    leave: (game) => game.session.seatNamed("constructor") && game.leave("constructor"),
    rename(game) {
      const [from, to] = game.session.seatNamed("Ada") ? ["Ada", "__proto__"] : ["__proto__", "Ada"];
      game.join(to, "Hippo Player", { from });
    },
    twoFoods: (game) => game.send("Teacher", "SET_OPTIONS", { foods: ["leek", "pear"] }),
    threeFoods: (game) => game.send("Teacher", "SET_OPTIONS", { foods: ["pear", "leek", "apple"] }),
    patch: (_game, wire) => wire.patch(),
  };

  for (const kinds of [
    ["join", "leave", "patch"],
    ["rename", "patch"],
    ["twoFoods", "threeFoods", "patch"],
  ]) {
    it(`under every order of five of: ${kinds.join(", ")}`, () => {
      for (let order = 0; order < kinds.length ** 5; order++) {
        const game = Game.lobby();
        const wire = new Wire(game.state);
        for (const digit of order.toString(kinds.length).padStart(5, "0")) CHURN[kinds[digit]](game, wire);
        wire.patch();
      }
    });
  }
});
