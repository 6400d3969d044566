import { ANSWER_MS } from "./Client.ts";
import type { LeanSocket } from "./LeanSocket.ts";

/** Resolves with the first thing that `read` makes of a message. If it throws, or nothing comes, the socket ends. */
export async function answer<Answer>(
  socket: LeanSocket,
  read: (bytes: Buffer) => Answer | undefined,
): Promise<Answer> {
  const { promise, resolve, reject } = Promise.withResolvers<Answer>();
  const patience = setTimeout(() => reject(new Error("The server did not answer")), ANSWER_MS);
  socket.opened
    .then(() => socket.closed)
    .then((code) => reject(new Error(`The server closed a socket with code ${code}`)), reject);
  socket.onMessage = (bytes) => {
    try {
      const found = read(bytes);
      if (found !== undefined) resolve(found);
    } catch (error) {
      reject(error);
    }
  };
  try {
    return await promise;
  } catch (error) {
    socket.wire.destroy();
    throw error;
  } finally {
    clearTimeout(patience);
    socket.onMessage = undefined;
  }
}
