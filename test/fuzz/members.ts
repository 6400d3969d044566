import assert from "node:assert/strict";
import { clientMessages } from "../../src/games/hippo/legacy/clientMessages.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { JsonClient } from "../support/json-client.ts";
import { until } from "../support/until.ts";

/** The last is Colyseus's own, for a seat or a session that ends between the request and the socket. */
const REFUSED_ENTRY =
  /^(NAME_TAKEN|ROLE_FULL|SESSION_NOT_FOUND|FORBIDDEN): |^INVALID_MESSAGE: join: role|^seat reservation expired/;

// One face for a client of either protocol. `roundTrip` resolves once the server has handled all that was sent
// before it, or to false if the socket has closed.

export class JsonMember {
  constructor(readonly client) {}

  /** A join that is refused leaves the socket open, and its messages must then be refused too. */
  static async join(target, sessionId, { userId, role, color }) {
    const member = new JsonMember(Object.assign(await JsonClient.connect(target), { sessionId, userId }));
    member.send("PLAYER_JOIN", { role, color });
    await member.roundTrip();
    return member;
  }

  get isOpen() {
    return this.client.closeCode === undefined;
  }

  /** The dialect has fewer messages and values than the room. */
  canSend(type, payload) {
    const { sessionId, userId } = this.client;
    return clientMessages[type]?.safeParse({ sessionId, userId, targetUserId: userId, ...payload }).success;
  }

  send(type, payload) {
    this.client.send(type, { targetUserId: this.client.userId, ...payload });
  }

  sendRaw({ data, binary }) {
    this.client.socket.send(data, { binary });
  }

  async roundTrip() {
    const answers = () => this.client.all("SESSION_VALIDATED").length;
    const before = answers();
    this.client.send("VALIDATE_SESSION");
    await until(() => answers() > before || !this.isOpen, "the answer to VALIDATE_SESSION");
    return this.isOpen;
  }

  async drop() {
    this.client.socket.terminate();
  }

  leave() {
    return this.client.close();
  }
}

export class RoomMember {
  constructor(readonly client) {}

  /** Resolves to nothing if the server refuses, which it must do for a reason that it names. */
  static async entering(joining) {
    try {
      return new RoomMember(await joining);
    } catch (error) {
      assert.match(error.message, REFUSED_ENTRY);
      return undefined;
    }
  }

  static join(target, code, options) {
    return RoomMember.entering(RoomClient.join(target, code, options));
  }

  get isOpen() {
    return this.client.leaveCode === undefined;
  }

  canSend() {
    return true;
  }

  send(type, payload) {
    this.client.send(type, payload);
  }

  sendRaw({ data }) {
    this.client.room.connection.send(data);
  }

  async roundTrip() {
    let answered = false;
    this.client.room.ping(() => (answered = true));
    await until(() => answered || !this.isOpen, "the answer to a ping");
    return answered;
  }

  async drop() {
    if (this.isOpen) await this.client.drop();
  }

  leave() {
    return this.client.leave();
  }
}
