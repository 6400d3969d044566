import type { JoinRequest } from "../../../room/SeatLinks.ts";
import type { LocalMembership } from "./LocalMembership.ts";
import type { Membership } from "./Membership.ts";

/** Of the sessions that a socket has created and not joined, it may run only this many: the latest. */
const MAX_CREATED = 100;

/**
 * The sessions in which one socket may act: the one that it has joined, and those that it has only created.
 * It hears the created ones until it joins one, since a frame does not say which session it is from.
 */
export class Memberships {
  #joined: { membership: Membership; request: JoinRequest } | undefined;
  readonly #created = new Map<string, LocalMembership>();

  get hasJoined(): boolean {
    return this.#joined !== undefined;
  }

  find(code: string): Membership | undefined {
    const joined = this.#joined?.membership;
    if (joined?.code === code) return joined;
    const created = this.#created.get(code);
    return created?.isRunning ? created : undefined;
  }

  noteCreated(membership: LocalMembership): void {
    if (!this.#joined) membership.listen();
    for (const [code, created] of this.#created) {
      if (created.isRunning && this.#created.size < MAX_CREATED) continue;
      created.stopListening();
      this.#created.delete(code);
    }
    this.#created.set(membership.code, membership);
  }

  /** The socket leaves its former session only now that it has a seat in the new one. */
  noteJoined(membership: Membership, request: JoinRequest): void {
    const former = this.#joined?.membership;
    this.#joined = { membership, request };
    if (former !== membership) former?.end("left");
    this.#created.delete(membership.code);
    for (const created of this.#created.values()) created.stopListening();
  }

  /** Forgets a membership that has ended. If the socket had a seat there, it gives the request that got the seat. */
  noteParted(membership: Membership): JoinRequest | undefined {
    if (this.#created.get(membership.code) === membership) this.#created.delete(membership.code);
    const joined = this.#joined;
    if (joined?.membership !== membership) return undefined;
    this.#joined = undefined;
    return joined.request;
  }

  endAll(how: "dropped" | "left"): void {
    const joined = this.#joined?.membership;
    this.#joined = undefined;
    joined?.end(how);
    for (const created of this.#created.values()) created.stopListening();
    this.#created.clear();
  }
}
