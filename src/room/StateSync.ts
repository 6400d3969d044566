import { ClientState, SchemaSerializer, type Client } from "@colyseus/core";
import { Encoder, StateView, type Ref } from "@colyseus/schema";
import { BEHIND_BYTES } from "../door/limits.ts";
import type { SessionState } from "../session/state.ts";

/** Holds a full session in which every name and word is as long as it may be. Pages never written cost no memory. */
Encoder.BUFFER_SIZE = Math.max(Encoder.BUFFER_SIZE, 256 * 1024);

type Timing = Parameters<SchemaSerializer<SessionState>["getFullState"]>[1];

/** Colyseus's own serializer does all the encoding. This says who gets which patch, and what is in their view. */
export class StateSync extends SchemaSerializer<SessionState> {
  /** Clients that get no patches until their socket has drained, and then the whole state. */
  readonly #behind = new WeakSet<Client>();
  /** What the game has put in each view. A subclass of the room may add more. */
  readonly #shown = new WeakMap<StateView, Ref[]>();
  /** Whether the last patch left anyone out. */
  hasStragglers = false;

  constructor(
    private readonly clients: Client[],
    private readonly viewOf: (client: Client) => Ref[],
  ) {
    super();
  }

  /** The others get their patch first. Else the next one would repeat changes that this state already has. */
  override getFullState(client?: Client, timing?: Timing): Uint8Array {
    if (client) {
      this.#behind.delete(client);
      this.#patch(
        this.clients.filter((other) => other !== client),
        timing,
      );
      this.#updateView(client);
      client.view?.changes.clear();
    }
    return super.getFullState(client, timing);
  }

  override applyPatches(clients: Client[], _state?: unknown, timing?: Timing): boolean {
    const hasChanged = this.#patch(clients, timing);
    if (!this.hasStragglers) return hasChanged;
    for (const client of clients) {
      if (this.#behind.has(client) && !isBehind(client)) client.raw(this.getFullState(client, timing));
    }
    this.hasStragglers = clients.some((client) => this.#behind.has(client));
    return hasChanged;
  }

  #patch(clients: Client[], timing: Timing): boolean {
    for (const client of clients) {
      if (client.state !== ClientState.JOINED) continue;
      // A view that gains an object is sent all of it again, which would corrupt an array that the client has.
      if (isBehind(client) || (this.encoder.hasChanges && this.#updateView(client))) {
        this.#behind.add(client);
        this.hasStragglers = true;
      }
    }
    const current = this.hasStragglers ? clients.filter((client) => !this.#behind.has(client)) : clients;
    return super.applyPatches(current, undefined, timing);
  }

  /** Says whether the view has gained anything. */
  #updateView(client: Client): boolean {
    if (!this.hasFilters) return false;
    const view = (client.view ??= new StateView());
    const before = this.#shown.get(view) ?? [];
    const now = this.viewOf(client);
    for (const object of before) if (!now.includes(object)) view.remove(object);
    const gained = now.filter((object) => !before.includes(object));
    for (const object of gained) view.add(object);
    this.#shown.set(view, now);
    return gained.length > 0;
  }
}

function isBehind({ ref }: Client): boolean {
  return "bufferedAmount" in ref && Number(ref.bufferedAmount) > BEHIND_BYTES;
}
