import assert from "node:assert/strict";
import fc from "fast-check";
import { colors, names, roles } from "../games/hippo/valid-commands.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { anyBytes, anyJson, anyText, loadedWords, withOneFieldWrong } from "./bad-values.ts";

const CODE = "<code>";

const segments = fc.oneof(loadedWords, anyText).map((word) => `_${encodeURIComponent(word)}`);
const paths = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom("create/hippo", `joinById/${CODE}`, `reconnect/${CODE}`) },
  fc.constantFrom("join/hippo", "joinOrCreate/hippo", "joinById/%", "joinById/%ff", "reconnect/__proto__"),
  fc.tuple(fc.constantFrom("create", "joinById", "reconnect"), segments).map((parts) => parts.join("/")),
);

const options = fc.record({
  userId: names,
  role: roles,
  color: colors,
  seatToken: fc.constant("t".repeat(22)),
});
const bodies = fc.oneof(
  anyText,
  anyBytes,
  anyJson.map((value) => JSON.stringify(value)),
  withOneFieldWrong(options).map(({ payload }) => JSON.stringify(payload)),
  fc.oneof(loadedWords, anyJson).map((reconnectionToken) => JSON.stringify({ reconnectionToken })),
  fc.constantFrom("[".repeat(15_000), '{"__proto__":{"userId":"Ada"}}'),
);

const headers = fc.oneof(
  { weight: 6, arbitrary: fc.constant({ "content-type": "application/json" }) },
  fc.constantFrom(
    { "content-type": "text/plain" },
    { "content-type": "application/json; charset=utf-16" },
    { "content-type": "application/json; charset=nonsense" },
    { "content-type": "application/json", "content-encoding": "gzip" },
    { "content-type": "application/json", "content-encoding": "nonsense" },
  ),
);

/** A bad matchmaking request gets a 4xx with a code and a message, and opens no seat. */
export const badRequests = {
  cases: fc.array(fc.record({ path: paths, body: bodies, headers }), { minLength: 40, maxLength: 40 }),

  async run(target, requests) {
    const teacher = await RoomClient.create(target);
    try {
      for (const { path, ...request } of requests) {
        const url = `${target.url}/matchmake/${path.replace(CODE, teacher.code)}`;
        const response = await fetch(url, { method: "POST", redirect: "error", ...request });
        const answer = await response.text();
        const story = `${fc.stringify({ path, ...request }).slice(0, 400)} got ${response.status} ${answer}`;
        assert.ok(response.status >= 400 && response.status < 500, story);
        assert.match(answer, /^{"code":"(?!SERVER_ERROR)[A-Z_]+","message":"[^"]/, story);
        target.handled.requests++;
      }
      assert.deepEqual([teacher.leaveCode, [...teacher.state.players.keys()]], [undefined, ["Teacher"]]);
    } finally {
      await teacher.leave();
    }
  },
};
