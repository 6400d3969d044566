import assert from "node:assert/strict";
import fc from "fast-check";
import { Refusal } from "../../../src/protocol/errors.ts";
import { returnToSeat } from "../../../src/session/joining.ts";
import { colors, kindsOf } from "../../session/valid-commands.ts";
import { Game } from "./Game.ts";
import { commands, names, roles, roleThatSends } from "./valid-commands.ts";

const who = fc.nat();
const mostly = fc.nat(4).map(Boolean);

/** Arbitrary things that people do to a session, with time between them. */
export function scripts(...controls) {
  const control = fc.constantFrom(...controls);
  const actions = kindsOf({
    command: [50, { who, heedsRole: mostly, command: commands }],
    play: [16, { steps: fc.integer({ min: 1, max: 60 }) }],
    snatch: [10, { who, which: fc.nat() }],
    arrive: [8, { userId: names, role: roles, color: colors, control }],
    rename: [4, { who, userId: names, role: roles }],
    drop: [3, { who }],
    reconnect: [4, { who }],
    leave: [1, { who }],
    wait: [1, { ms: fc.constantFrom(9000, 59_000) }],
  });
  return fc.record({
    seed: fc.nat(),
    control,
    mode: fc.constantFrom("Easy", "Hard"),
    startsAtOnce: mostly,
    actions: fc.array(actions, { maxLength: 200, size: "max" }),
  });
}

export function gameFor({ seed, control, mode, startsAtOnce }) {
  const setting = { seed, control, mode, hippos: ["Ada", "Ben", "__proto__"], pace: 1.5 };
  return startsAtOnce ? Game.started(setting) : Game.lobby(setting);
}

/** Does one action, if it can be done, and gives its refusal, if any. Nothing else may be thrown. */
export function act(game, { kind, ...details }) {
  if (game.session.closed) return undefined;
  try {
    ACTIONS[kind](game, details);
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    assert.notEqual(kind, "play", "a bot was refused");
    return error;
  }
}

/** The name of someone who is connected, in this role if there is such a one. */
function someone({ session }, index, role?) {
  const present = session.people.filter(({ player }) => player.connected);
  const fitting = present.filter((seat) => seat.role === role);
  const among = fitting.length > 0 ? fitting : present;
  return among[index % among.length]?.userId;
}

/** As the room has it: nobody takes a bot's seat. */
const canHave = ({ session }, userId) => !session.seatNamed(userId)?.isBot;

const ACTIONS = {
  command(game, { who, heedsRole, command: { type, payload } }) {
    game.send(someone(game, who, heedsRole ? roleThatSends(type) : undefined), type, payload);
  },
  play: (game, { steps }) => game.play(steps * 50),
  wait: (game, { ms }) => game.wait(ms),
  /** One action is one command, so a hippo goes to a food first and claims it the next time. */
  snatch(game, { who, which }) {
    const name = someone(game, who, "Hippo Player");
    const ids = [...game.state.foods.keys()];
    const instanceId = ids.find((id) => id.endsWith(`-${name}`)) ?? ids[which % ids.length];
    if (!instanceId) return;
    if (which % 2 === 0) game.send(name, "PLAYER_MOVE", game.placeOf(instanceId));
    else game.send(name, "FRUIT_EATEN", { instanceId });
  },
  arrive(game, { userId, role, ...arrival }) {
    if (canHave(game, userId)) game.join(userId, role, arrival);
  },
  rename(game, { who, userId, role }) {
    if (canHave(game, userId)) game.join(userId, role, { from: someone(game, who) });
  },
  drop(game, { who }) {
    const name = someone(game, who);
    if (name) game.drop(name);
  },
  leave(game, { who }) {
    const name = someone(game, who);
    if (name) game.leave(name);
  },
  reconnect({ session }, { who }) {
    const gone = session.people.filter(({ player }) => !player.connected);
    if (gone.length > 0) returnToSeat(session, gone[who % gone.length]);
  },
};
