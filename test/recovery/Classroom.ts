import assert from "node:assert/strict";
import { RoomClient } from "../support/colyseus-client.ts";
import { JsonClient } from "../support/json-client.ts";
import { AS_ADMIN } from "../support/server.ts";
import { until } from "../support/until.ts";

interface Server {
  url: string;
}

export const TEACHER = { userId: "Teacher", role: "Presenter", seatToken: "the-token-of-the-teacher" };
const ZOE = {
  userId: "<b>Zoë</b>",
  role: "Hippo Player",
  color: "red",
  seatToken: "the-token-of-the-red-hippo",
};

export async function askAsAdmin(server: Server, path: string) {
  const response = await fetch(server.url + path, { headers: AS_ADMIN });
  assert.equal(response.status, 200, path);
  return response.json();
}

/** A teacher and a hippo on Colyseus, an AAC user and a hippo on JSON. Both hippos chase their foods. */
export class Classroom {
  aac!: JsonClient;

  private constructor(readonly teacher: RoomClient) {}

  static async open(server: Server, roundSeconds: number): Promise<Classroom> {
    const classroom = new Classroom(await RoomClient.create(server, TEACHER));
    classroom.teacher.send("SET_OPTIONS", { mode: "Hard", pace: 1.5, roundSeconds });
    await classroom.seatChildren(server);
    return classroom;
  }

  /** Only the teacher comes back, so a restored round stands still as it was stored. */
  static async revisit(server: Server, code: string): Promise<Classroom> {
    return new Classroom(await RoomClient.join(server, code, TEACHER));
  }

  get code(): string {
    return this.teacher.code;
  }

  /** A plain copy of what the teacher sees. */
  get state() {
    return this.teacher.state.toJSON();
  }

  async seatChildren(server: Server): Promise<void> {
    (await RoomClient.join(server, this.code, ZOE)).chaseFoods();
    (await JsonClient.joining(server, this.code, "Max", "Hippo Player", "blue")).chaseFoods("top");
    this.aac = await JsonClient.joining(server, this.code, "Ben", "AAC User");
  }

  async pick(food: string, effect: string | null = null): Promise<void> {
    this.aac.send("AAC_FOOD_SELECTED", { food, effect });
    await this.teacher.next("FOOD_PICKED");
  }

  /** Resolves to the round's id. */
  async start(): Promise<string> {
    this.teacher.send("START_GAME", {});
    await this.playing();
    return this.state.round.id;
  }

  async playing(): Promise<void> {
    await until(() => this.state.phase === "playing", "the round to run");
  }

  async playUntil(roundMs: number): Promise<void> {
    const second = Math.floor(roundMs / 1000) * 1000;
    await until(() => this.state.timer.elapsedMs >= second, `${second} ms of play`);
    // Clients are told whole seconds, and count on from there.
    const told = { at: performance.now(), ms: this.state.timer.elapsedMs };
    await until(() => told.ms + performance.now() - told.at >= roundMs, `${roundMs} ms of play`);
  }

  /** Resolves once the teacher has heard the last of a server that is going. */
  async cutOff(): Promise<void> {
    await until(() => this.teacher.leaveCode !== undefined, "the teacher's connection to end");
  }
}
