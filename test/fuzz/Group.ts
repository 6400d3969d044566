import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { STEP_MS } from "../../src/protocol/bounds.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { until } from "../support/until.ts";
import { publicState, untilAlike } from "./agreement.ts";
import { gameNamed } from "./games.ts";
import { JsonMember, RoomMember } from "./members.ts";

/** With its round trips, a socket stays within one burst. */
const MESSAGES_PER_SOCKET = 200;
const WITNESS = { userId: "Room witness", role: "Spectator", seatToken: "the-token-of-the-witness" };
/** A well-formed command may be refused by a rule, but never for its form, its pace or a fault. */
const WRONG_REFUSAL =
  /^SERVER_|^INVALID_MESSAGE: .*(Invalid |Unknown message|Too big|Too small)|messages a second/;

/** People in one session of any game, and a witness who only watches. The actions of `play.ts` are its methods. */
export class Group {
  game;
  witness;
  /** Each has its join options, its member while it is connected, and what that has sent. */
  protected readonly people = [];
  protected readonly members = [];
  protected readonly brokenRules = [];

  constructor(protected readonly target) {}

  async open(game) {
    this.#watch(await RoomClient.create(this.target, WITNESS, game.name));
  }

  get state() {
    return this.witness.client.state;
  }

  async arrive({ protocol, withToken, withClassKey, ...options }) {
    const seatToken = withToken ? `token-of-person-number-${this.people.length}` : undefined;
    const classKey = withClassKey ? "the-key-of-the-whole-class" : undefined;
    const person = { protocol, options: { ...options, seatToken, classKey, talkerKey: randomUUID() } };
    this.people.push(person);
    await this.#connect(person);
  }

  async command({ who, heedsRole, command: { type, payload } }) {
    await this.send(this.pick(who, heedsRole ? this.game.roleThatSends(type) : undefined), type, payload);
  }

  /** A child's own device says something. A rule may refuse what it means. */
  async talk({ who, text }) {
    const url = `${this.target.url}/api/say/${this.pick(who).options.talkerKey}`;
    const response = await fetch(url, { method: "POST", body: text });
    assert.ok(response.status < 500, `saying ${text} got ${await response.text()}`);
    this.target.count("sentences");
  }

  drop({ who }) {
    return this.#disconnect(this.pick(who), "drop");
  }

  leave({ who }) {
    return this.#disconnect(this.pick(who), "leave");
  }

  /** Someone who has gone joins again or, on Colyseus, may reconnect. */
  async comeBack({ who, reconnects }) {
    const gone = this.people.filter(({ member }) => !member?.isOpen);
    if (gone.length > 0) await this.#connect(gone[who % gone.length], reconnects);
  }

  /** Lets the room take a step, so that not everything lands in one patch. */
  async breathe() {
    await this.confirmAll();
    if (this.state.phase === "playing") await delay(STEP_MS);
  }

  /** The host ends the round and picks another game, while a last command is on its way. Everyone follows. */
  async switchGame({ to, who, command }) {
    await this.confirmAll();
    const { member: host } = this.pick(0, "Presenter");
    if (to === this.game.name || !host?.isOpen) return;
    host.send("RESET_GAME");
    await host.roundTrip();
    const errors = host.client.errors.length;
    host.send("SWITCH_GAME", { game: to });
    await host.roundTrip();
    // An earlier command may have removed the host, who hears of it only now.
    if (host.client.errors.length > errors || host.client.all("SESSION_CLOSED").length > 0) return;
    const { member: late } = this.pick(who);
    if (late?.isOpen) late.send(command.type, command.payload);

    const { client } = this.witness;
    await until(() => this.members.every(({ isOpen }) => !isOpen), "the switch to close every socket");
    assert.equal(client.all("GAME_SWITCHED")[0]?.game, to);
    this.#watch(await RoomClient.join(this.target, client.code, WITNESS));
    for (const person of this.people) await this.#follow(person);
  }

  async assertAgreement() {
    await this.confirmAll();
    for (const { member, protocol } of this.people) {
      if (protocol === "json" || !member) continue;
      await untilAlike(() => (member.isOpen ? [member.client.state, this.state].map(publicState) : []));
      if (member.isOpen) this.game.assertOwnView?.(member.client.state, member.client.userId);
    }
    if (this.brokenRules.length > 0) throw this.brokenRules[0];
    for (const { code, message } of this.members.flatMap(({ client }) => client.errors)) {
      assert.doesNotMatch(`${code}: ${message}`, WRONG_REFUSAL);
    }
  }

  async close() {
    for (const { type } of this.members.flatMap(({ client }) => client.messages ?? []))
      this.target.witnessed.add(type);
    await Promise.all(this.members.map((member) => member.leave()));
  }

  protected get isClosed() {
    return this.witness.client.all("SESSION_CLOSED").length > 0;
  }

  protected pick(who, role?) {
    const fitting = this.people.filter(
      ({ member }) => member?.isOpen && this.state.players.get(member.client.userId)?.role === role,
    );
    const among = role && fitting.length > 0 ? fitting : this.people;
    return among[who % among.length];
  }

  protected async send(person, type, payload) {
    if (person.sent >= MESSAGES_PER_SOCKET) {
      await this.#disconnect(person, "drop");
      await this.#connect(person, true);
    }
    if (!person.member?.isOpen || !person.member.canSend(type, payload)) return;
    person.member.send(type, payload);
    person.sent++;
    person.unconfirmed++;
  }

  protected async confirmAll() {
    await Promise.all(this.people.map((person) => this.#confirm(person)));
  }

  #watch(client) {
    const game = (this.game = gameNamed(client.state.game));
    this.witness = new RoomMember(client);
    this.members.push(this.witness);
    client.room.onStateChange((state) => {
      if (state.stage) this.target.witnessed.add(`${game.name} at ${state.stage}`);
      try {
        game.assertSoundState(state);
      } catch (error) {
        this.brokenRules.push(error);
      }
    });
  }

  /** Whoever has a seat token must get the seat that they were told of. */
  async #follow(person) {
    const [switched] = person.member?.client.all("GAME_SWITCHED") ?? [];
    if (!switched) return;
    Object.assign(person.options, { role: switched.role, color: undefined });
    await this.#connect(person);
    if (person.options.seatToken) assert.equal(person.member?.client.me.role, switched.role);
  }

  /** It first waits for all commands, since one may remove the newcomer before they have seen their seat. */
  async #connect(person, reconnects = false) {
    await this.confirmAll();
    const { target } = this;
    const { code } = this.witness.client;
    const { protocol, options, token } = person;
    options.userId = person.member?.client.userId ?? options.userId;
    let member;
    if (protocol === "json") member = await JsonMember.join(target, code, options);
    else if (reconnects && token)
      member = await RoomMember.entering(RoomClient.reconnect(target, token, options.userId));
    else member = await RoomMember.join(target, code, options);
    Object.assign(person, { member, sent: 0, unconfirmed: 0, token: member?.client.room?.reconnectionToken });
    if (member) this.members.push(member);
  }

  async #disconnect(person, how) {
    await this.#confirm(person);
    await person.member?.[how]();
    person.options.userId = person.member?.client.userId ?? person.options.userId;
    person.member = undefined;
  }

  /** Counts what the server has handled. It may close only a Colyseus socket, and only after `SESSION_CLOSED`. */
  async #confirm(person) {
    const { member, unconfirmed, protocol } = person;
    if (!member || unconfirmed === 0) return;
    Object.assign(person, { unconfirmed: 0, sent: person.sent + 1 });
    const kind = `${protocol === "json" ? "JSON" : this.game.name} commands`;
    if (await member.roundTrip()) this.target.count(kind, unconfirmed);
    else assert.ok(protocol === "room" && member.client.all("SESSION_CLOSED").length > 0, "disconnected");
  }
}
