import assert from "node:assert/strict";
import { encode } from "@colyseus/schema";
import { Protocol } from "@colyseus/core";
import fc from "fast-check";
import { pack } from "msgpackr";
import { clientMessages } from "../../src/games/hippo/legacy/clientMessages.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { until } from "../support/until.ts";
import { publicState } from "./agreement.ts";
import { anyBytes, anyJson, anyPacked, anyText, nearMisses, unknownTypes } from "./bad-values.ts";
import { gameNamed } from "./games.ts";
import { JsonMember, RoomMember } from "./members.ts";

/** With the few other messages of its socket, a batch stays within one burst. */
const BATCH = 220;
/** Stands for the session's code, which is not known until a case runs. */
const CODE = "<code>";

const text = (data, field?) => ({ data, binary: false, field });
const json = (value, field?) => text(JSON.stringify(value), field);

const fieldsIn = (schema) => Object.keys(schema?.shape ?? {});

const hippo = gameNamed("hippo");
const JSON_TYPES = Object.keys(hippo.payloads).filter((type) => type in clientMessages);
const jsonMisses = nearMisses(hippo.payloads, (type) =>
  fieldsIn(clientMessages[type]).filter((field) => fieldsIn(hippo.rules.messages[type]).includes(field)),
).filter(({ type, payload, field }) => {
  // A payload may have values that only a Colyseus client can send, and the error would name those.
  const { error } = clientMessages[type].safeParse({
    sessionId: "",
    userId: "Jo",
    targetUserId: "Jo",
    ...payload,
  });
  return !error || error.issues.every(({ path }) => path[0] === field);
});

/** Frames that are bad for certain. `field` is what the error must name. */
const badJsonFrames = fc.oneof(
  anyText.map((data) => text(data)),
  anyBytes.filter((data) => data[0] !== Protocol.PING).map((data) => ({ data, binary: true })),
  anyJson.map((value) => json(value)),
  fc.record({ type: fc.oneof(unknownTypes, anyJson), payload: anyJson }).map((frame) => json(frame)),
  fc.record({ type: fc.constantFrom(...JSON_TYPES), payload: anyJson }).map((frame) => json(frame)),
  jsonMisses.map(({ type, payload, field }) =>
    json({ type, payload: { sessionId: CODE, userId: "Jo", targetUserId: "Jo", ...payload } }, field),
  ),
  fc
    .tuple(jsonMisses, fc.nat(30))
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

function badRoomFrames({ rules: { messages }, payloads }) {
  const types = Object.keys(messages);
  /** No arbitrary value has the fields that these need. */
  const typesWithFields = fc.constantFrom(...types.filter((type) => !messages[type].safeParse({}).success));
  /** Each takes one of a few words, which no arbitrary value is. */
  const wordFields = types.flatMap((type) =>
    fieldsIn(messages[type])
      .filter((field) => messages[type].shape[field].type === "enum")
      .map((field) => [type, field]),
  );
  return fc.oneof(
    anyText.filter((data) => !SIGNALS.includes(data.charCodeAt(0))).map((data) => ({ data })),
    anyBytes.filter((data) => !SIGNALS.includes(data[0])).map((data) => ({ data })),
    anyBytes.map((bytes) => ({ data: Buffer.concat([Buffer.from([Protocol.ROOM_DATA]), bytes]) })),
    fc
      .tuple(fc.oneof(unknownTypes, fc.integer(), fc.double(), typesWithFields), anyPacked)
      .map(([type, packed]) => ({ data: roomFrame(type, packed) })),
    fc
      .tuple(unknownTypes, fc.constantFrom(...types))
      .map(([type, known]) => ({ data: roomFrame(type, pack(known)) })),
    // A map of one field, so that the odd value gets as far as the field's own check.
    fc.tuple(fc.constantFrom(...wordFields), anyPacked).map(([[type, field], packed]) => ({
      data: roomFrame(type, Buffer.concat([Buffer.of(0x81), pack(field), packed])),
    })),
    fc
      .tuple(typesWithFields, anyPacked)
      .map(([type, packed]) => ({ data: roomFrame(type, packed, [Protocol.ROOM_REQUEST, 1]) })),
    {
      weight: 3,
      arbitrary: nearMisses(payloads, (type) => fieldsIn(messages[type])).map(({ type, payload, field }) => ({
        data: roomFrame(type, pack(payload)),
        field,
      })),
    },
  );
}

const batchOf = (frames) => fc.array(frames, { minLength: BATCH, maxLength: BATCH });

/** Each bad frame gets one error that names its fault. Its sender stays, and nothing changes. */
export function badFrames(game) {
  const [role] = game.playingRoles;
  return {
    cases: fc.record({
      roomFrames: batchOf(badRoomFrames(game)),
      jsonFrames: game === hippo ? batchOf(badJsonFrames) : fc.constant([]),
    }),

    async run(target, { jsonFrames, roomFrames }) {
      // With no presenter, both may send every message: only its form stands in its way.
      const room = new RoomMember(await RoomClient.create(target, { userId: "Cy", role }, game.name));
      const { code, state } = room.client;
      const jo = game === hippo ? await JsonMember.join(target, code, { userId: "Jo", role }) : undefined;
      try {
        await showMuted(room, true);
        const before = publicState(state);
        const addressed = jsonFrames.map((frame) =>
          frame.field ? { ...frame, data: frame.data.replace(CODE, code) } : frame,
        );
        if (jo) await assertAllRefused(jo, addressed);
        await assertAllRefused(room, roomFrames);
        target.count("bad JSON frames", jsonFrames.length);
        target.count(`bad ${game.name} frames`, roomFrames.length);

        await showMuted(room, false);
        assert.deepEqual(publicState(state), { ...before, muted: false });
      } finally {
        await Promise.all([jo?.leave(), room.leave()]);
      }
    },
  };
}

/** Once this change shows, so does every one before it. */
async function showMuted({ client }, muted) {
  client.send("SET_CLASSROOM", { muted });
  await until(() => client.state.muted === muted);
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
