import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { asyncApi } from "../../../../scripts/write-asyncapi.ts";
import { ERROR_CODES } from "../../../../src/protocol/errors.ts";
import { misfits, published, typesOf } from "./published-schema.ts";

describe("the JSON protocol's documents", () => {
  it("has an AsyncAPI file that is what `npm run protocol-doc` would write", () => {
    assert.deepEqual(published, JSON.parse(JSON.stringify(asyncApi())));
  });

  it("has schemas that a wrong frame does not fit", () => {
    const fromServer = [
      { type: "TIMER_UPDATE", payload: { secondsLeft: 3 } },
      { type: "GAME_OVER" },
      { type: "REMOVE_FOOD", payload: { instanceId: "food-1-Ada", extra: true } },
      { type: "SCORE_UPDATE_BROADCAST", payload: { scores: { Ada: -1 } } },
      { type: "CREATE_SESSION" },
    ];
    const fromClient = [
      { type: "VALIDATE_SESSION", payload: {} },
      { type: "START_GAME", payload: { sessionId: "ABCDE", mode: "Turbo" } },
    ];
    assert.equal(misfits("toClient", fromServer).length, fromServer.length);
    assert.equal(misfits("fromClient", fromClient).length, fromClient.length);
  });

  it("has a reference that names every message and error code", () => {
    const reference = readFileSync(new URL("../../../../docs/json-protocol.md", import.meta.url), "utf8");
    const names = [...typesOf("fromClient"), ...typesOf("toClient"), ...ERROR_CODES];
    assert.deepEqual(
      names.filter((name) => !reference.includes(`\`${name}\``)),
      [],
    );
  });
});
