import assert from "node:assert/strict";
import { encode } from "@colyseus/schema";
import { Protocol } from "@colyseus/core";
import fc from "fast-check";
import { pack } from "msgpackr";
import { plainState } from "../games/hippo/invariants.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import {
  anyBytes,
  anyJson,
  anyPacked,
  anyText,
  KNOWN_TYPES,
  nearMisses,
  unknownTypes,
} from "./bad-values.ts";
import { JsonMember, RoomMember } from "./members.ts";

/** With the few other messages of its socket, a batch stays within one burst. */
const BATCH = 220;
/** Stands for the session's code, which is not known until a case runs. */
const CODE = "<code>";

const text = (data, field?) => ({ data, binary: false, field });
const json = (value, field?) => text(JSON.stringify(value), field);

/** Frames that are bad for certain. `field` is what the error must name. */
const badJsonFrames = fc.oneof(
  anyText.map((data) => text(data)),
  anyBytes.filter((data) => data[0] !== Protocol.PING).map((data) => ({ data, binary: true })),
  anyJson.map((value) => json(value)),
  fc.record({ type: fc.oneof(unknownTypes, anyJson), payload: anyJson }).map((frame) => json(frame)),
  fc.record({ type: fc.constantFrom(...KNOWN_TYPES), payload: anyJson }).map((frame) => json(frame)),
  nearMisses.map(({ type, payload, field }) =>
    json({ type, payload: { sessionId: CODE, userId: "Jo", targetUserId: "Jo", ...payload } }, field),
  ),
  fc
    .tuple(nearMisses, fc.nat(30))
    .map(([{ type, payload }, length]) => text(JSON.stringify({ type, payload }).slice(0, length))),
  fc
    .tuple(fc.constantFrom("[", '{"type":', '{"payload":['), fc.nat(1200))
    .map(([opening, depth]) => text(opening.repeat(depth))),
);

function roomFrame(type, packed, head = [Protocol.ROOM_DATA]) {
  const bytes = [...head];
  encode[typeof type](bytes, type, { offset: bytes.length });
  return Buffer.concat([Buffer.from(bytes), packed]);
}

const SIGNALS = [Protocol.JOIN_ROOM, Protocol.LEAVE_ROOM, Protocol.PING, Protocol.ROOM_REQUEST];
/** No arbitrary value has the fields that these need. */
const typesWithFields = fc.constantFrom("PLAYER_JOIN", "SET_EDGE", "AAC_FOOD_SELECTED", "FRUIT_EATEN");
/** Each takes one of a few words, which no arbitrary value is. */
const WORD_FIELDS = Object.entries({ PLAYER_JOIN: "role", SET_EDGE: "edge", AAC_FOOD_SELECTED: "food" });

const badRoomFrames = fc.oneof(
  anyText.filter((data) => !SIGNALS.includes(data.charCodeAt(0))).map((data) => ({ data })),
  anyBytes.filter((data) => !SIGNALS.includes(data[0])).map((data) => ({ data })),
  anyBytes.map((bytes) => ({ data: Buffer.concat([Buffer.from([Protocol.ROOM_DATA]), bytes]) })),
  fc
    .tuple(fc.oneof(unknownTypes, fc.integer(), fc.double(), typesWithFields), anyPacked)
    .map(([type, packed]) => ({ data: roomFrame(type, packed) })),
  fc
    .tuple(unknownTypes, fc.constantFrom(...KNOWN_TYPES))
    .map(([type, known]) => ({ data: roomFrame(type, pack(known)) })),
  // A map of one field, so that the odd value gets as far as the field's own check.
  fc.tuple(fc.constantFrom(...WORD_FIELDS), anyPacked).map(([[type, field], packed]) => ({
    data: roomFrame(type, Buffer.concat([Buffer.of(0x81), pack(field), packed])),
  })),
  fc
    .tuple(typesWithFields, anyPacked)
    .map(([type, packed]) => ({ data: roomFrame(type, packed, [Protocol.ROOM_REQUEST, 1]) })),
  nearMisses.map(({ type, payload, field }) => ({ data: roomFrame(type, pack(payload)), field })),
);

const batchOf = (frames) => fc.array(frames, { minLength: BATCH, maxLength: BATCH });

/** Each bad frame gets one error that names its fault. Its sender stays, and nothing changes. */
export const badFrames = {
  cases: fc.record({ jsonFrames: batchOf(badJsonFrames), roomFrames: batchOf(badRoomFrames) }),

  async run(target, { jsonFrames, roomFrames }) {
    // With no presenter, both may send every message: only its form stands in its way.
    const room = new RoomMember(await RoomClient.create(target, { userId: "Cy", role: "Hippo Player" }));
    const { code, state } = room.client;
    const jo = await JsonMember.join(target, code, { userId: "Jo", role: "Hippo Player" });
    try {
      await showPick(room, "apple");
      const before = plainState(state);
      const addressed = jsonFrames.map((frame) =>
        frame.field ? { ...frame, data: frame.data.replace(CODE, code) } : frame,
      );
      await assertAllRefused(jo, addressed);
      await assertAllRefused(room, roomFrames);
      target.handled.frames += jsonFrames.length + roomFrames.length;

      await showPick(room, "pear");
      assert.deepEqual(plainState(state), { ...before, target: { foodId: "pear", effect: "" } });
    } finally {
      await Promise.all([jo.leave(), room.leave()]);
    }
  },
};

/** Once a pick shows, so does every change before it. */
async function showPick({ client }, food) {
  client.send("AAC_FOOD_SELECTED", { food });
  await client.next("FOOD_PICKED");
}

async function assertAllRefused(member, frames) {
  for (const frame of frames) member.sendRaw(frame);
  const stayed = await member.roundTrip();
  const { errors } = member.client;
  const show = (frame) => fc.stringify(frame?.data).slice(0, 400);
  assert.ok(stayed, `disconnected by ${show(frames[errors.length])}`);
  for (const [index, frame] of frames.entries()) {
    const { code, message } = errors[index] ?? {};
    if (code === "INVALID_MESSAGE" && message.includes(frame.field ?? "")) continue;
    assert.fail(`${show(frame)} was answered with ${code}: ${message}`);
  }
  assert.equal(errors.length, frames.length);
}
