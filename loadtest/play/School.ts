import { setTimeout as delay } from "node:timers/promises";
import type { Client } from "../clients/Client.ts";
import type { BotGame } from "../games/BotGame.ts";
import { hippos } from "../games/hippos.ts";
import { Classroom, type RoundResult } from "./Classroom.ts";
import { Observations } from "./Observations.ts";
import { seatPeople, type Habits } from "./people.ts";

const OPENED_AT_ONCE = 50;
/** Rooms start one after another within this time, as they would not all start at one instant. */
const STAGGER_MS = 1000;

/** All the rooms that play on one server. */
export class School {
  readonly rooms: Classroom[] = [];
  readonly seen = new Observations();
  #opened = 0;

  constructor(
    private readonly server: URL,
    private readonly habits: Habits,
    private readonly game: BotGame = hippos,
  ) {}

  get clients(): Client[] {
    return this.rooms.flatMap(({ people }) => people.all);
  }

  /** Opens one more room, whose habits may differ from the school's. */
  async open(own: Partial<Habits> = {}): Promise<Classroom> {
    const habits = { ...this.habits, ...own };
    const people = await seatPeople(this.server, this.game, habits, { roomNumber: this.#opened++ });
    const room = new Classroom(this.game, people, habits, this.seen);
    this.rooms.push(room);
    return room;
  }

  /** Opens rooms until there are so many, and resolves with the new ones. */
  async growTo(size: number): Promise<Classroom[]> {
    const before = this.rooms.length;
    let asked = before;
    const openInTurn = async () => {
      while (asked++ < size) await this.open();
    };
    await Promise.all(Array.from({ length: OPENED_AT_ONCE }, openInTurn));
    return this.rooms.slice(before);
  }

  playRound(seconds: number, rooms = this.rooms): Promise<RoundResult[]> {
    return Promise.all(
      rooms.map(async (room, i) => {
        await delay((i * STAGGER_MS) / rooms.length);
        return room.playRound(seconds);
      }),
    );
  }

  close(): void {
    for (const room of this.rooms) room.close();
  }
}
