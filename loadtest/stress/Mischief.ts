import { once } from "node:events";
import type { Socket } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";

/** One way to misbehave. */
export interface Mischief {
  name: string;
  /** How many do it at once. */
  copies: number;
  /** Does it with one connection, until that ends. It calls `note` for each sign that it has reached the server. */
  commit(note: (outcome: string) => void, life: number): Promise<void>;
}

/** What a troublemaker process answers: how often each mischief had each outcome. */
export type Outcomes = Record<string, Record<string, number>>;

export function ended(wire: Socket): Promise<unknown> {
  return new Promise((resolve) => (wire.destroyed ? resolve(undefined) : wire.once("close", resolve)));
}

/** Writes the same bytes as fast as the other end takes them, until it closes. */
export async function pour(wire: Socket, bytes: Buffer): Promise<void> {
  const closing = new AbortController();
  wire.once("close", () => closing.abort());
  while (wire.writable) {
    if (wire.write(bytes)) await nextTurn();
    else await once(wire, "drain", { signal: closing.signal }).catch(() => undefined);
  }
}
