import { setTimeout as delay } from "node:timers/promises";

const RETRY_MS = 500;
const MOST_TRIES = 60;

/** Whether a client could not enter because the server takes no new session just now. */
export function isServerFull(error: unknown): boolean {
  return error instanceof Error && error.message.includes("SERVER_FULL");
}

/** A server is full for a moment after a stall, so this tries again for half a minute. */
export async function whenNotFull<Opened>(openSession: () => Promise<Opened>): Promise<Opened> {
  for (let tries = 1; ; tries++) {
    try {
      return await openSession();
    } catch (error) {
      if (!isServerFull(error) || tries === MOST_TRIES) throw error;
    }
    await delay(RETRY_MS);
  }
}
