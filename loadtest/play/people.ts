import type { Client, ProtocolName } from "../clients/Client.ts";
import type { BotGame } from "../games/BotGame.ts";
import type { Steering } from "../games/Hippo.ts";

export interface Habits {
  /** For hippos. With `both`, every room has three clients of each. */
  protocol: ProtocolName | "both";
  /** For hippos. */
  steering?: Steering;
  /** Who decodes what arrives. The others only read it. */
  watching: "presenter" | "everyone";
}

export interface People {
  presenter: Client;
  /** All but the presenter. */
  players: Client[];
  all: Client[];
  watchers: Client[];
}

/** Seats a game's people in a new session, or in that of a `presenter` who is there already. */
export async function seatPeople(
  server: URL,
  game: BotGame,
  habits: Habits,
  { roomNumber = 0, presenter }: { roomNumber?: number; presenter?: Client } = {},
): Promise<People> {
  const all = presenter ? [presenter] : [];
  const isWatching = (index: number) => habits.watching === "everyone" || index === 0;
  for (const person of game.people.slice(all.length)) {
    const inTurn = (roomNumber + all.length) % 2 === 0 ? "colyseus" : "json";
    const protocol = habits.protocol === "both" ? inTurn : habits.protocol;
    all.push(
      await game.enter(person, { server, protocol, code: all[0]?.code, watches: isWatching(all.length) }),
    );
  }
  const [first, ...players] = all;
  if (!first) throw new Error("A game needs people");
  return { presenter: first, players, all, watchers: all.filter((_, index) => isWatching(index)) };
}
