import { ClientState, Protocol, SchemaSerializer, type Client } from "@colyseus/core";
import { Encoder } from "@colyseus/schema";
import { frame } from "../door/frames.ts";
import { GuardedSocket } from "../door/GuardedSocket.ts";
import { BEHIND_BYTES } from "../door/limits.ts";
import type { HippoState } from "../game/state.ts";

/** Holds a full session in which every name is 64 four-byte characters. Pages never written cost no memory. */
Encoder.BUFFER_SIZE = Math.max(Encoder.BUFFER_SIZE, 64 * 1024);

/**
 * Sends the state as Colyseus does, with two changes. A client that falls behind gets no patches, and the
 * whole state once it has caught up. And what is sent is a copy: the encoder reuses its buffers, while a
 * slow socket may still be holding them.
 */
export class StateSync extends SchemaSerializer<HippoState> {
  readonly #behind = new WeakSet<Client>();
  /** Whether the last patch left anyone out. */
  hasStragglers = false;

  override getFullState(client?: Client): Uint8Array {
    return Buffer.from(super.getFullState(client));
  }

  override applyPatches(clients: Client[]): boolean {
    const hadStragglers = this.hasStragglers;
    this.hasStragglers = false;
    if (clients.length === 0) return super.applyPatches(clients);
    const patch = this.#takePatch();
    let framed: Buffer | undefined;
    for (const client of clients) {
      if (client.state !== ClientState.JOINED) continue;
      if (isBehind(client)) {
        this.#behind.add(client);
        this.hasStragglers = true;
      } else if (hadStragglers && this.#behind.delete(client)) {
        client.raw(this.getFullState(client));
      } else if (patch) {
        if (client.ref instanceof GuardedSocket) client.ref.wire.write((framed ??= frame(patch)));
        else client.raw(Buffer.from(patch));
      }
    }
    return patch !== undefined;
  }

  #takePatch(): Uint8Array | undefined {
    const { encoder } = this;
    if (!encoder.hasChanges) return undefined;
    this.needFullEncode = true;
    const patch = encoder.encode({ offset: 1 });
    patch[0] = Protocol.ROOM_STATE_PATCH;
    encoder.discardChanges();
    return patch;
  }
}

/** In another Colyseus app the socket is not ours. */
function isBehind({ ref }: Client): boolean {
  if (ref instanceof GuardedSocket) return ref.wire.isBehind;
  return "bufferedAmount" in ref && Number(ref.bufferedAmount) > BEHIND_BYTES;
}
