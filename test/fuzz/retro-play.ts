import assert from "node:assert/strict";
import { setTimeout as delay } from "node:timers/promises";
import fc from "fast-check";
import { z } from "zod";
import { DIRECTIONS } from "../../src/games/snake/vocabulary.ts";
import { kindsOf } from "../session/valid-commands.ts";
import { RetroClient, scoresOf, signUp } from "../games/snake/legacy/RetroClient.ts";
import { until } from "../support/until.ts";
import { anyBytes, anyJson, anyText, loadedWords } from "./bad-values.ts";

const SOCKETS = 4;
/** With its round trip, a socket stays within one burst. */
const MESSAGES_PER_SOCKET = 200;
const NAMES = ["Ada", "__proto__", "<b>Zoë</b>"];

const point = z.strictObject({ x: z.int().min(0).max(39), y: z.int().min(0).max(39) });
const player = z.strictObject({
  userID: z.string().regex(/^(guest|\d+)$/),
  score: z.int(),
  direction: z.enum(DIRECTIONS),
  body: z.array(point).min(1),
});
const wellFormed = z.strictObject({
  status: z.enum(["active", "over"]),
  size: z.literal(40),
  food: point,
  finalStatus: z.string(),
  players: z.array(player).min(1).max(2),
});

const odd = fc.oneof(loadedWords, anyJson);
const message = (action, data) =>
  fc.record({ action, data, userID: odd }).map((json) => JSON.stringify(json));
const frames = fc.oneof(
  { weight: 2, arbitrary: message(fc.constant("startGame"), fc.constantFrom("single", "multi", "multi")) },
  { weight: 4, arbitrary: message(fc.constant("sendMove"), fc.constantFrom(...DIRECTIONS)) },
  message(fc.oneof(fc.constantFrom("startGame", "sendMove"), odd), odd),
  anyJson.map((json) => JSON.stringify(json)),
  anyText,
  anyBytes,
);
const who = fc.nat(SOCKETS - 1);
/** The number of an account, or a token that is none. */
const identity = fc.oneof(
  { weight: 4, arbitrary: fc.nat(NAMES.length - 1) },
  anyText.map(encodeURIComponent),
);
const actions = kindsOf({
  send: [100, { who, frame: frames }],
  breathe: [3, {}],
  reconnect: [1, { who, identity }],
});

const accounts = new WeakMap();

/** Whatever its sockets send, Retro Snake's page is sent only whole games, under its token's name, and stays. */
export function retroPlay({ length }) {
  return {
    cases: fc.record({
      identities: fc.array(identity, { minLength: SOCKETS, maxLength: SOCKETS }),
      actions: fc.array(actions, { minLength: length, maxLength: length }),
    }),

    async run(target, { identities, actions }) {
      if (!accounts.has(target)) accounts.set(target, Promise.all(NAMES.map((name) => signUp(target, name))));
      const users = await accounts.get(target);

      async function connect(identity) {
        const user =
          typeof identity === "number"
            ? users[identity]
            : { id: "guest", authorization: `Bearer x${identity}` };
        return { identity, userID: `${user.id}`, client: await RetroClient.connect(target, user), sent: 0 };
      }

      /** Each `startGame` asks the database. Asking it too keeps the sockets from running ahead of a slow server. */
      async function breathe() {
        await delay(100);
        for (const user of users) await scoresOf(target, user);
      }

      async function hangUp({ client, userID, sent }) {
        let isHeard = false;
        void client.heard().then(() => (isHeard = true));
        await until(() => isHeard, "the socket to answer a ping");
        client.socket.terminate();
        assertWholeGames(client.frames, userID);
        target.count("Retro frames", sent);
        for (const { status, players } of client.frames)
          target.witnessed.add(`Retro ${status} for ${players.length}`);
      }

      const sockets = await Promise.all(identities.map(connect));
      try {
        for (const { kind, who, frame, identity } of actions) {
          if (kind === "breathe") await breathe();
          else if (kind === "reconnect" || sockets[who].sent >= MESSAGES_PER_SOCKET) {
            await hangUp(sockets[who]);
            sockets[who] = await connect(identity ?? sockets[who].identity);
          } else {
            sockets[who].client.socket.send(frame);
            sockets[who].sent++;
          }
        }
        await Promise.all(sockets.map(hangUp));
      } finally {
        for (const { client } of sockets) client.socket.terminate();
      }
    },
  };
}

function assertWholeGames(frames, userID) {
  let before;
  for (const frame of frames) {
    const { status, finalStatus, players } = wellFormed.parse(frame);
    const ids = players.map((player) => player.userID);
    assert.ok(ids.includes(userID) && ids[0] !== ids[1], `${userID} was shown a game of ${ids}`);
    assert.ok(ids.length === 1 || !ids.includes("guest"), "a guest plays alone");
    assert.ok(
      (status === "over" ? [...ids, "tie"] : [""]).includes(finalStatus),
      `${status}: ${finalStatus}`,
    );
    players.forEach(({ body, score }, index) => {
      assert.equal(score, (body.length - 1) * 100);
      const from = before?.players[index].body[0] ?? { x: 39 * index, y: 39 * index };
      const way = Math.abs(body[0].x - from.x) + Math.abs(body[0].y - from.y);
      assert.ok(way === 1 || (way === 0 && status === "over"), `a head moved by ${way} cells`);
    });
    before = status === "active" ? frame : undefined;
  }
}
