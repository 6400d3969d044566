import type { Client, Person, ProtocolName } from "./Client.ts";
import { ColyseusClient } from "./ColyseusClient.ts";
import { JsonClient } from "./JsonClient.ts";

export interface Entry {
  server: URL;
  protocol: ProtocolName;
  /** Without one, a new session is opened. */
  code?: string;
  /** Whether `watch` will be called. */
  watches?: boolean;
}

export function enter(person: Person, { server, protocol, code, watches = false }: Entry): Promise<Client> {
  return protocol === "json"
    ? JsonClient.enter(server, person, code)
    : ColyseusClient.enter(server, person, code, watches);
}
