import assert from "node:assert/strict";
import { foodPosition } from "../../src/games/hippo/pond.ts";
import { assertSoundState, plainState } from "../games/hippo/invariants.ts";
import { roleThatSends } from "../games/hippo/valid-commands.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { until } from "../support/until.ts";
import { jsonView, roomView, untilAlike } from "./agreement.ts";
import { JsonMember, RoomMember } from "./members.ts";

/** With its round trips, a socket stays within one burst. */
const MESSAGES_PER_SOCKET = 200;
const ORDINARY_REFUSALS = ["FORBIDDEN", "ROLE_FULL", "NAME_TAKEN", "CATCH_REJECTED", "SESSION_NOT_FOUND"];

/** People of both protocols in one session, and a witness of each protocol that only watches. */
export class Group {
  /** Each has its join options, its member while it is connected, and what that has sent. */
  readonly #people = [];
  readonly #members = [];
  readonly #brokenRules = [];

  constructor(
    private readonly target,
    private readonly roomWitness,
    private readonly jsonWitness,
  ) {
    const { room } = roomWitness.client;
    const eaten = new Set();
    this.#members.push(roomWitness, jsonWitness);
    room.onStateChange((state) => {
      // Every round counts its waves from 1.
      if (state.timer.elapsedMs < 1000) eaten.clear();
      try {
        assertSoundState(state);
      } catch (error) {
        this.#brokenRules.push(error);
      }
    });
    room.onMessage("FOOD_CAUGHT", ({ instanceId }) => {
      if (eaten.has(instanceId)) this.#brokenRules.push(new Error(`${instanceId} was eaten twice`));
      eaten.add(instanceId);
      target.catches++;
    });
  }

  static async open(target) {
    const watching = (userId) => ({ userId, role: "Spectator" });
    const client = await RoomClient.create(target, watching("Room witness"));
    const json = await JsonMember.join(target, client.code, watching("JSON witness"));
    return new Group(target, new RoomMember(client), json);
  }

  get state() {
    return this.roomWitness.client.state;
  }

  async arrive({ protocol, withToken, ...options }) {
    const seatToken = withToken ? `token-of-person-number-${this.#people.length}` : undefined;
    const person = { protocol, options: { ...options, seatToken } };
    this.#people.push(person);
    await this.#connect(person);
  }

  async command({ who, heedsRole, command: { type, payload } }) {
    const role = heedsRole ? roleThatSends(type) : undefined;
    await this.#send(this.#pick(who, role), type, payload);
  }

  /** Goes to a food and claims it, as a hippo that plays would. */
  async snatch({ who, which }) {
    const foods = [...this.state.foods];
    if (foods.length === 0) return;
    const [instanceId, food] = foods[which % foods.length];
    const person = this.#pick(who, "Hippo Player");
    await this.#send(person, "PLAYER_MOVE", foodPosition(food, this.state.timer.elapsedMs + 500));
    await this.#send(person, "FRUIT_EATEN", { instanceId });
  }

  /** Only the original page does this, and only JSON allows it. */
  async rename({ who, userId, role }) {
    const person = this.#pick(who);
    if (person.protocol !== "json" || !person.member) return;
    person.member.client.userId = person.options.userId = userId;
    await this.#send(person, "PLAYER_JOIN", { role });
  }

  drop({ who }) {
    return this.#disconnect(this.#pick(who), "drop");
  }

  leave({ who }) {
    return this.#disconnect(this.#pick(who), "leave");
  }

  /** Someone who has gone joins again or, on Colyseus, may reconnect. */
  async comeBack({ who, reconnects }) {
    const gone = this.#people.filter(({ member }) => !member?.isOpen);
    if (gone.length > 0) await this.#connect(gone[who % gone.length], reconnects);
  }

  /** Lets the room take a step, so that not everything lands in one patch. */
  async breathe() {
    const { client } = this.jsonWitness;
    const frames = client.frames.length;
    if (this.state.phase === "playing") await until(() => client.frames.length > frames || this.#isClosed);
    else await Promise.all(this.#people.map((person) => this.#confirm(person)));
  }

  async assertAgreement() {
    await Promise.all(this.#people.map((person) => this.#confirm(person)));
    const { client: room } = this.roomWitness;
    const { client: json } = this.jsonWitness;
    // Only the host's 10 s can run out, and then both protocols must say so.
    const unlessClosed = (look) => () =>
      this.#isClosed
        ? [room.all("SESSION_CLOSED")[0].reason, json.last("SESSION_CLOSED") && "host-left"]
        : look();
    await untilAlike(unlessClosed(() => [this.#wipedByReset(jsonView(json)), roomView(room)]));
    for (const { member, protocol } of this.#people) {
      if (protocol === "json" || !member) continue;
      await untilAlike(() =>
        member.isOpen ? [member.client, room].map(({ state }) => plainState(state)) : [],
      );
    }

    if (this.#brokenRules.length > 0) throw this.#brokenRules[0];
    for (const { code, message } of this.#members.flatMap(({ client }) => client.errors)) {
      assert.ok(
        ORDINARY_REFUSALS.includes(code) || /nobody in the session/.test(message),
        `${code}: ${message}`,
      );
    }
  }

  async close() {
    await Promise.all(this.#members.map((member) => member.leave()));
  }

  get #isClosed() {
    return this.roomWitness.client.all("SESSION_CLOSED").length > 0;
  }

  /** A reset wipes the target only if it ends a round, and JSON clients are told of both alike. */
  #wipedByReset(view) {
    const { frames } = this.jsonWitness.client;
    const latest = frames.findLast(
      ({ type }) => type === "AAC_TARGET_FOOD" || type === "RESET_GAME_BROADCAST",
    );
    const isWiped = latest?.type === "RESET_GAME_BROADCAST" && this.state.target.foodId === "";
    return isWiped ? { ...view, target: ["", ""] } : view;
  }

  #pick(who, role?) {
    const fitting = this.#people.filter(
      ({ options }) => this.state.players.get(options.userId)?.role === role,
    );
    const among = role && fitting.length > 0 ? fitting : this.#people;
    return among[who % among.length];
  }

  async #connect(person, reconnects = false) {
    const { target } = this;
    const { code } = this.roomWitness.client;
    const { protocol, options, token } = person;
    let member;
    if (protocol === "json") member = await JsonMember.join(target, code, options);
    else if (reconnects && token)
      member = await RoomMember.entering(RoomClient.reconnect(target, token, options.userId));
    else member = await RoomMember.join(target, code, options);
    Object.assign(person, { member, sent: 0, unconfirmed: 0, token: member?.client.room?.reconnectionToken });
    if (member) this.#members.push(member);
  }

  async #disconnect(person, how) {
    await this.#confirm(person);
    await person.member?.[how]();
    person.member = undefined;
  }

  async #send(person, type, payload) {
    if (person.sent >= MESSAGES_PER_SOCKET) {
      await this.#disconnect(person, "drop");
      await this.#connect(person, true);
    }
    if (!person.member?.isOpen) return;
    person.member.send(type, payload);
    person.sent++;
    person.unconfirmed++;
  }

  /** Counts what the server has handled. It may close only a Colyseus socket, and only after `SESSION_CLOSED`. */
  async #confirm(person) {
    const { member, unconfirmed } = person;
    if (!member || unconfirmed === 0) return;
    Object.assign(person, { unconfirmed: 0, sent: person.sent + 1 });
    if (await member.roundTrip()) this.target.handled.commands += unconfirmed;
    else
      assert.ok(person.protocol === "room" && member.client.all("SESSION_CLOSED").length > 0, "disconnected");
  }
}
