import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { matchMaker } from "@colyseus/core";
import type { PeerList } from "../door/Door.ts";
import type { ProcessRecord, SessionStore } from "../store/contract.ts";

/** A relaying process shows the other's `peerKey` in this header. */
export const PEER_HEADER = "x-hippo-peer";

/** The live processes, as the database last told them. */
export class Peers implements PeerList {
  #processes: ProcessRecord[] = [];

  constructor(private readonly store: SessionStore) {}

  /** Says whether the database answered. */
  async refresh(): Promise<boolean> {
    const processes = await this.store.liveProcesses().catch(() => undefined);
    this.#processes = processes ?? this.#processes;
    return processes !== undefined;
  }

  withId(processId: string): ProcessRecord | undefined {
    return this.#processes.find((process) => process.processId === processId);
  }

  /** True for exactly one of the live processes. */
  get isFirst(): boolean {
    return this.#processes.every(({ processId }) => processId >= matchMaker.processId);
  }

  /** The process for which `isFirst` is true. */
  get first(): ProcessRecord | undefined {
    return this.#processes.toSorted((a, b) => (a.processId < b.processId ? -1 : 1))[0];
  }

  get hosts(): string[] {
    return this.#processes.flatMap(({ publicAddress }) => publicAddress?.split("/")[0] ?? []);
  }

  isPeer({ headers }: IncomingMessage): boolean {
    const shown = headers[PEER_HEADER];
    const own = this.withId(matchMaker.processId)?.peerKey;
    return typeof shown === "string" && own !== undefined && timingSafeEqual(digest(shown), digest(own));
  }
}

function digest(secret: string): Buffer {
  return createHash("sha256").update(secret).digest();
}
