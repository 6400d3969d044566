import assert from "node:assert/strict";
import { ClientState, Protocol } from "@colyseus/core";
import { Decoder } from "@colyseus/schema";
import fc from "fast-check";
import { STEP_MS } from "../../src/protocol/bounds.ts";
import { Refusal } from "../../src/protocol/errors.ts";
import { StateSync } from "../../src/room/StateSync.ts";
import { kindsOf } from "../session/valid-commands.ts";
import { TestSession } from "../support/TestSession.ts";
import { publicState } from "./agreement.ts";

/** A session on a stepped clock, with the room's serializer, and a decoder for each person in place of a socket. */
export class SyncedSession {
  readonly #clients = [];
  readonly table;
  readonly #sync;

  constructor(private readonly game) {
    const { session } = (this.table = new TestSession(game.rules));
    this.#sync = new StateSync(this.#clients, ({ seat }) => session.game.viewOf?.(session, seat) ?? []);
    this.#sync.reset(session.state);
  }

  /** Somebody joins, or takes the seat of that name over. They get the whole state. */
  arrive({ userId, role }) {
    if (this.table.session.seatNamed(userId)?.isBot) return;
    this.table.join(userId, role);
    const seat = this.table.seat(userId);
    this.#disconnect((client) => client.seat === seat);
    const decoder = new Decoder(new this.game.rules.State());
    const raw = (bytes) =>
      decoder[bytes[0] === Protocol.ROOM_STATE ? "decodeResync" : "decode"](bytes, { offset: 1 });
    const client = { seat, decoder, raw, state: ClientState.JOINED, ref: {} };
    this.#clients.push(client);
    this.#disconnect(({ seat }) => !this.table.session.seats.includes(seat));
    raw(this.#sync.getFullState(client));
  }

  command({ who, heedsRole, command: { type, payload } }) {
    const { people } = this.table.session;
    const fitting = people.filter(({ role }) => heedsRole && role === this.game.roleThatSends(type));
    const among = fitting.length > 0 ? fitting : people;
    if (among.length > 0) this.table.send(among[who % among.length].userId, type, payload);
  }

  /** A socket falls behind, or has drained. */
  clog({ who, isClogged }) {
    const client = this.#clients[who % this.#clients.length];
    if (client) client.ref.bufferedAmount = isClogged ? Infinity : 0;
  }

  /** A process that is late plays several steps before its one patch. */
  patch({ steps }) {
    const { session, state } = this.table;
    this.table.play(steps * STEP_MS);
    this.#disconnect(({ seat }) => !session.seats.includes(seat));
    this.#sync.applyPatches(this.#clients);
    const truth = publicState(state);
    this.game.assertSoundState(state);
    for (const { seat, decoder } of this.#clients.filter(({ ref }) => !ref.bufferedAmount)) {
      assert.deepEqual(publicState(decoder.state), truth);
      this.game.assertOwnView?.(decoder.state, seat.userId);
    }
  }

  #disconnect(isGone) {
    for (const client of this.#clients.filter(isGone)) this.#clients.splice(this.#clients.indexOf(client), 1);
  }
}

/** However changes fall into patches, each client's decoder has the server's state after each one. */
export function patchesOf(game) {
  const actions = kindsOf({
    command: [30, { who: fc.nat(), heedsRole: fc.nat(4).map(Boolean), command: game.commands }],
    patch: [10, { steps: fc.integer({ min: 0, max: 10 }) }],
    clog: [2, { who: fc.nat(), isClogged: fc.nat(2).map((n) => n === 0) }],
    arrive: [2, { userId: game.names, role: game.roles }],
  });
  return fc.property(fc.array(actions, { maxLength: 500, size: "max" }), (actions) => {
    const synced = new SyncedSession(game);
    for (const { kind, ...details } of actions) {
      try {
        synced[kind](details);
      } catch (error) {
        if (kind === "patch" || !(error instanceof Refusal)) throw error;
      }
    }
  });
}
