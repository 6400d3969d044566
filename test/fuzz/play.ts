import fc from "fast-check";
import { kindsOf } from "../session/valid-commands.ts";
import { until } from "../support/until.ts";
import { anyText } from "./bad-values.ts";
import { FUZZED_GAMES, gameNamed } from "./games.ts";
import { Group } from "./Group.ts";
import { MixedGroup } from "./MixedGroup.ts";

const who = fc.nat();
const mostly = fc.nat(4).map(Boolean);
const ENDS_ROUND = ["RESET_GAME", "END_ROUND"];

function person({ names, colors }, role, protocols) {
  const withClassKey = mostly.map((usual) => !usual);
  return {
    protocol: fc.constantFrom(...protocols),
    withToken: mostly,
    withClassKey,
    userId: names,
    role,
    color: colors,
  };
}

/** Each kind is a method of `Group`. */
function actionsOf(game, protocols, more) {
  return kindsOf({
    command: [200, { who, heedsRole: mostly, command: game.commands }],
    talk: [
      4,
      {
        who,
        text: fc.oneof(
          game.payloads.SAY[1].map(({ text }) => text),
          anyText,
        ),
      },
    ],
    breathe: [8, {}],
    arrive: [1, person(game, game.roles, protocols)],
    drop: [2, { who }],
    leave: [1, { who }],
    comeBack: [5, { who, reconnects: mostly }],
    ...more,
  });
}

/** Valid commands, drops, returns and switches of game in any order break no rule, and leave all with one state. */
export function play(game, size) {
  const to = fc.constantFrom(...FUZZED_GAMES.map(({ name }) => name));
  const actions = (game) =>
    actionsOf(game, ["room"], { switchGame: [2, { to, who, command: game.commands }] });
  return playInGroup(Group, game, ["room"], actions, size);
}

/** The same at the pond with JSON clients, who must be told the same as the others. They keep the game from changing. */
export function mixedPlay(size) {
  const hippo = gameNamed("hippo");
  const protocols = ["json", "room"];
  const actions = (game) =>
    actionsOf(game, protocols, {
      snatch: [30, { who, which: fc.nat() }],
      rename: [4, { who, userId: game.names, role: game.roles }],
    });
  return playInGroup(MixedGroup, hippo, protocols, actions, size);
}

function playInGroup(SomeGroup, game, protocols, actions, { midRound, length }) {
  const actionsIn = (name) => actions(gameNamed(name));
  const [mainRole] = game.playingRoles;
  const roles = [mainRole, mainRole, ...game.playingRoles, "Presenter"];
  return {
    cases: fc.record({
      firstPeople: fc.tuple(...roles.map((role) => fc.record(person(game, fc.constant(role), protocols)))),
      // The actions are drawn as they are needed, since they depend on the game that is being played by then.
      draw: fc.gen(),
    }),

    async run(target, { firstPeople, draw }) {
      const group = new SomeGroup(target);
      await group.open(game);
      try {
        if (midRound) await startRound(group);
        for (const first of firstPeople) await group.arrive(first);
        if (midRound)
          await until(() => group.state.timer.elapsedMs >= 4000, "the round to get going", 60_000);
        for (let done = 0; done < length; done++) {
          const { kind, ...details } = draw(actionsIn, group.game.name);
          // A round that has got going is spared at first, so that it gets further than its first moments.
          const endsRound = kind === "switchGame" || ENDS_ROUND.includes(details.command?.type);
          if (!(endsRound && midRound && done < length / 2)) await group[kind](details);
        }
        await group.assertAgreement();
      } finally {
        await group.close();
      }
    },
  };
}

/** Until a presenter joins, a witness may run the session. Each game takes the options that it has. */
function startRound({ witness, game }) {
  const [role] = game.playingRoles;
  for (let bots = Math.min(3, game.rules.roles[role].seats - 4); bots > 0; bots--)
    witness.send("ADD_BOT", { role });
  witness.send("SET_OPTIONS", { pace: 1.5, stepMs: 100 });
  witness.send("START_GAME", { mode: "Hard" });
  return witness.roundTrip();
}
