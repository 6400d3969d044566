import { HippoState } from "../../src/games/hippo/state.ts";
import type { SessionState } from "../../src/session/state.ts";
import type { Client, Entry, Person } from "./Client.ts";
import { ColyseusClient } from "./ColyseusClient.ts";
import { JsonClient } from "./JsonClient.ts";

/** The way into a game that has only Colyseus clients. */
export function colyseusEntry(game: string, State: new () => SessionState) {
  return (person: Person, entry: Entry) => ColyseusClient.enter(person, entry, game, new State());
}

/** Into the hippo game, over either protocol. */
export function enter(person: Person, entry: Entry): Promise<Client> {
  return entry.protocol === "json"
    ? JsonClient.enter(entry.server, person, entry.code)
    : colyseusEntry("hippo", HippoState)(person, entry);
}
