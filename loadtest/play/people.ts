import type { Client, Person, ProtocolName } from "../clients/Client.ts";
import { enter } from "../clients/enter.ts";
import type { Steering } from "./Hippo.ts";

/** In the order in which the server hands out edges. */
export const HIPPOS = [
  { edge: "bottom", color: "blue" },
  { edge: "top", color: "red" },
  { edge: "right", color: "green" },
  { edge: "left", color: "pink" },
] as const;

export const PRESENTER: Person = { userId: "presenter", role: "Presenter" };

export interface Habits {
  /** With `both`, every room has three clients of each. */
  protocol: ProtocolName | "both";
  steering: Steering;
  /** Who decodes what arrives. The others only read it. */
  watching: "presenter" | "everyone";
}

export interface People {
  presenter: Client;
  picker: Client;
  hippos: Client[];
  all: Client[];
  watchers: Client[];
}

/** Opens a session and seats a presenter, an AAC user and four hippos in it. */
export async function seatPeople(server: URL, habits: Habits, roomNumber: number): Promise<People> {
  const all: Client[] = [];
  const watchers: Client[] = [];
  async function seat(person: Person): Promise<Client> {
    const inTurn = (roomNumber + all.length) % 2 === 0 ? "colyseus" : "json";
    const protocol = habits.protocol === "both" ? inTurn : habits.protocol;
    const watches = habits.watching === "everyone" || person === PRESENTER;
    const client = await enter(person, { server, protocol, code: all[0]?.code, watches });
    all.push(client);
    if (watches) watchers.push(client);
    return client;
  }

  const presenter = await seat(PRESENTER);
  const picker = await seat({ userId: "aac", role: "AAC User" });
  const hippos: Client[] = [];
  for (const { color } of HIPPOS) hippos.push(await seat({ userId: color, role: "Hippo Player", color }));
  return { presenter, picker, hippos, all, watchers };
}
