import { monitor } from "@colyseus/monitor";
import { z } from "zod";
import { HttpError } from "../errors.ts";

const METADATA = ["phase", "people", "secondsLeft", "colyseusClients", "jsonClients"];

const metadata = z.looseObject({ jsonClients: z.number().default(0) }).prefault({});
const roomList = z.looseObject({
  rooms: z.array(z.looseObject({ clients: z.number(), metadata })),
  // NaN where the system does not tell it, which would blank the page.
  cpu: z.number().catch(0),
});
const roomDetail = z.looseObject({ clients: z.array(z.unknown()), metadata });

/** The monitor's answers, with the JSON clients, which Colyseus does not know of, counted in. */
export class RoomViews {
  readonly #endpoints: ReturnType<typeof monitor>;

  constructor(clustered: boolean) {
    this.#endpoints = monitor({
      columns: [
        "roomId",
        "clients",
        ...METADATA.map((name) => ({ metadata: name })),
        "elapsedTime",
        ...(clustered ? (["publicAddress"] as const) : []),
      ],
    });
  }

  async list() {
    const answer = await this.#ask("monitor-api-rooms");
    if (answer instanceof Response) throw new HttpError("SERVER_UNAVAILABLE", "The rooms cannot be listed");
    const list = roomList.parse(answer);
    const rooms = list.rooms.map((room) => ({ ...room, clients: room.clients + room.metadata.jsonClients }));
    return { ...list, rooms, connections: rooms.reduce((sum, room) => sum + room.clients, 0) };
  }

  async inspect(query: { roomId: string }) {
    const room = roomDetail.parse(await this.#askRoom("monitor-api-room", query));
    const jsonClients = Array.from({ length: room.metadata.jsonClients }, (_, index) => ({
      sessionId: `JSON client ${index + 1}`,
    }));
    return { ...room, clients: [...room.clients, ...jsonClients] };
  }

  async call(query: { roomId: string; method: string; args: string }): Promise<void> {
    await this.#askRoom("monitor-api-room-call", query);
  }

  async #askRoom(endpoint: string, query: { roomId: string }): Promise<unknown> {
    const answer = await this.#ask(endpoint, query);
    if (answer instanceof Response) throw new HttpError("NOT_FOUND", `Room ${query.roomId} does not answer`);
    return answer;
  }

  /** An endpoint gives plain data, or a `Response` when it has failed. */
  #ask(name: string, query?: object): Promise<unknown> {
    const endpoint = this.#endpoints[name];
    if (!endpoint) throw new Error(`@colyseus/monitor has no endpoint ${name}`);
    return endpoint({ query });
  }
}
