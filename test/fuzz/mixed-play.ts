import fc from "fast-check";
import { colors, commands, kindsOf, names, roles } from "../games/hippo/valid-commands.ts";
import { until } from "../support/until.ts";
import { Group } from "./Group.ts";

const who = fc.nat();
const mostly = fc.nat(4).map(Boolean);
const person = (role) => ({
  protocol: fc.constantFrom("json", "room"),
  withToken: fc.boolean(),
  userId: names,
  role,
  color: colors,
});

/** Each kind is a method of `Group`. */
const actions = kindsOf({
  command: [200, { who, heedsRole: mostly, command: commands }],
  snatch: [30, { who, which: fc.nat() }],
  breathe: [8, {}],
  rename: [4, { who, userId: names, role: roles }],
  arrive: [1, person(roles)],
  drop: [2, { who }],
  leave: [1, { who }],
  comeBack: [5, { who, reconnects: mostly }],
});

const ROLES_OF_A_CLASS = ["Hippo Player", "Hippo Player", "Hippo Player", "AAC User", "Presenter"];

/** Valid commands, drops and returns in any order break no rule, and leave both protocols with one state. */
export function mixedPlay({ midRound, length }) {
  return {
    cases: fc.record({
      firstPeople: fc.tuple(...ROLES_OF_A_CLASS.map((role) => fc.record(person(fc.constant(role))))),
      actions: fc.array(actions, { minLength: length, maxLength: length }),
    }),

    async run(target, { firstPeople, actions }) {
      const group = await Group.open(target);
      try {
        if (midRound) startRound(group);
        for (const first of firstPeople) await group.arrive(first);
        if (midRound) await untilFoodsAreNear(group);
        for (const { kind, ...details } of actions) await group[kind](details);
        await group.assertAgreement();
      } finally {
        await group.close();
      }
    },
  };
}

/** Until a presenter joins, a witness may run the session. */
function startRound({ roomWitness }) {
  roomWitness.send("SET_OPTIONS", { pace: 1.5 });
  roomWitness.send("START_GAME", { mode: "Hard" });
}

function untilFoodsAreNear({ state }) {
  return until(() => state.timer.elapsedMs >= 4000, "the first wave to near the hippos", 60_000);
}
