import { z } from "zod";
import { accountId } from "../../../accounts/credentials.ts";
import { Relay, type RelayListener } from "../../../bridge/Relay.ts";
import type { GuardedSocket } from "../../../door/GuardedSocket.ts";
import type { Direction } from "../vocabulary.ts";
import type { Contestant, Entry, Place } from "./Contestant.ts";
import type { ClientMessage, Frame } from "./frames.ts";

const relayedEntry = z.object({ accountId, scoreId: z.uuid() });

/** Whom another process has relayed. It has checked their token, which goes no further. */
export function entryOfPeer(query: URLSearchParams): Entry {
  return relayedEntry.parse(Object.fromEntries(query));
}

/** A contestant's place on another process: in its lobby, and then in one of its games. */
export class RelayedPlace implements Place, RelayListener {
  readonly #relay: Relay;
  #lastFrame: Frame | undefined;

  constructor(
    private readonly contestant: Contestant,
    socket: GuardedSocket,
    { url, peerKey }: { url: string; peerKey: string },
  ) {
    const query = new URLSearchParams({ accountId: contestant.userID, scoreId: contestant.entry.scoreId });
    this.#relay = new Relay(socket, { url: `${url}?${query.toString()}`, peerKey }, this);
  }

  turn(direction: Direction): void {
    this.#send({ action: "sendMove", data: direction });
  }

  leave(): void {
    this.#relay.close(1000);
  }

  onOpen(): void {
    this.#send({ action: "startGame", data: "multi" });
  }

  onFrame(text: string): boolean {
    this.#lastFrame = JSON.parse(text) as Frame;
    this.contestant.show(this.#lastFrame);
    if (this.#lastFrame.status === "over") this.leave();
    return false;
  }

  /** One who was waiting looks for a place again. A game whose process is gone ends as it stood. */
  onClose(): void {
    const { contestant } = this;
    const frame = this.#lastFrame;
    if (!frame) contestant.place = undefined;
    if (!frame || !contestant.isPlaying) return;
    void contestant
      .saveScore(frame)
      .then(() => contestant.show({ ...frame, status: "over", finalStatus: "tie" }));
  }

  #send(message: ClientMessage): void {
    this.#relay.send(JSON.stringify(message));
  }
}
