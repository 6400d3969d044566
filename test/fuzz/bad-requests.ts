import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { RoomClient } from "../support/colyseus-client.ts";
import { anyBytes, anyJson, anyText, loadedWords, withOneFieldWrong } from "./bad-values.ts";
import { FUZZED_GAMES } from "./games.ts";

/** These stand for the session's code and its teacher's talker key, which are not known until a case runs. */
const CODE = "<code>";
const KEY = "<key>";

const { constantFrom: oneOf } = fc;
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const asJson = (values) => values.map((value) => JSON.stringify(value));
const odd = fc.oneof(loadedWords, anyJson);
const segments = fc.oneof(
  fc.oneof(loadedWords, anyText).map((word) => `_${encodeURIComponent(word)}`),
  oneOf("%", "%ff"),
);
const anyBody = fc.oneof(
  anyText,
  anyBytes,
  asJson(anyJson),
  oneOf("[".repeat(15_000), '{"__proto__":{"userId":"Ada"}}'),
);

const headers = fc.oneof(
  { weight: 6, arbitrary: fc.constant({ "content-type": "application/json" }) },
  oneOf(
    { "content-type": "text/plain" },
    { "content-type": "application/x-www-form-urlencoded" },
    { "content-type": "application/json; charset=utf-16" },
    { "content-type": "application/json; charset=nonsense" },
    { "content-type": "application/json", "content-encoding": "gzip" },
    { "content-type": "application/json", "content-encoding": "nonsense" },
    { "content-type": "application/json", authorization: "Bearer nonsense" },
  ),
);

const JSON_REFUSAL = /^4\d\d {"code":"(?!SERVER_ERROR)[A-Z_]+","message":"[^"]/;

const wrongOptions = fc.oneof(
  ...FUZZED_GAMES.map(({ names, roles, colors }) =>
    withOneFieldWrong(fc.record({ userId: names, role: roles, color: colors }), [
      "userId",
      "role",
      "color",
      "seatToken",
      "classKey",
      "talkerKey",
    ]),
  ),
);

/** For each family of routes: what is asked, and what its status and text must look like. */
const FAMILIES = {
  "bad matchmaking requests": {
    method: fc.constant("POST"),
    path: joined(
      fc.constant("matchmake/"),
      fc.oneof(
        {
          weight: 5,
          arbitrary: oneOf(
            ...FUZZED_GAMES.map(({ name }) => `create/${name}`),
            `joinById/${CODE}`,
            `reconnect/${CODE}`,
          ),
        },
        oneOf("join/hippo", "joinOrCreate/hippo", "reconnect/__proto__"),
        joined(oneOf("create/", "joinById/", "reconnect/"), segments),
      ),
    ),
    body: fc.oneof(
      { weight: 3, arbitrary: anyBody },
      asJson(wrongOptions.map(({ payload }) => payload)),
      asJson(fc.record({ reconnectionToken: odd })),
    ),
    answer: fc.constant(JSON_REFUSAL),
  },

  "odd sentences": {
    method: oneOf("GET", "POST"),
    path: joined(
      fc.constant("api/say/"),
      fc.oneof({ weight: 4, arbitrary: fc.constant(KEY) }, segments),
      fc.oneof(fc.constant(""), joined(oneOf("?text=", "?text[]=", "?text=a&text="), segments)),
    ),
    body: fc.oneof(anyBody, asJson(fc.record({ text: odd })), joined(oneOf("text=", "action="), segments)),
    answer: fc.constant(new RegExp(`^200 {"matched":(true|false)}$|${JSON_REFUSAL.source}`)),
  },

  "bad Retro requests": {
    method: oneOf("GET", "POST", "POST", "POST", "DELETE", "PUT"),
    path: joined(
      fc.constant("retro/"),
      fc.oneof(
        { weight: 3, arbitrary: oneOf("users", "sessions/", "scores?top=-1") },
        joined(oneOf("", "scores/", "scores?top=", "scores/1?recent=", "scores/1?top=1&top="), segments),
      ),
    ),
    body: fc.oneof(
      anyBody,
      asJson(fc.record({ userName: odd, password: odd, passwordConf: oneOf("", null, 7) })),
      asJson(fc.record({ score: odd, userID: odd })),
    ),
    answer: fc.constant(/^4\d\d [^{<]/),
  },
};

const requests = fc.oneof(
  ...Object.entries(FAMILIES).map(([family, parts]) =>
    fc.record({ family: fc.constant(family), headers, ...parts }),
  ),
);

export const REQUESTS_PER_CASE = 60;

/** A bad request gets a 4xx that names its cause, and opens no seat. */
export const badRequests = {
  cases: fc.array(requests, { minLength: REQUESTS_PER_CASE, maxLength: REQUESTS_PER_CASE }),

  async run(target, requests) {
    const talkerKey = randomUUID();
    const teacher = await RoomClient.create(target, { userId: "Teacher", role: "Presenter", talkerKey });
    try {
      for (const { family, path, answer, ...request } of requests) {
        const url = `${target.url}/${path.replace(CODE, teacher.code).replace(KEY, talkerKey)}`;
        const body = request.method === "GET" ? undefined : request.body;
        const response = await fetch(url, { ...request, body, redirect: "error" });
        const got = `${response.status} ${await response.text()}`;
        assert.match(got, answer, `${fc.stringify({ path, ...request }).slice(0, 400)} got ${got}`);
        target.count(family);
      }
      assert.deepEqual([teacher.leaveCode, [...teacher.state.players.keys()]], [undefined, ["Teacher"]]);
    } finally {
      await teacher.leave();
    }
  },
};
