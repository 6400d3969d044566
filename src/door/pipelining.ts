import type { RequestListener } from "node:http";
import type { Socket } from "node:net";
import { MAX_PIPELINED_REQUESTS } from "./limits.ts";

/** Node hands on every request that it has read, thousands at a time, whether or not the client reads the answers. */
export function withoutPipelining(app: RequestListener): RequestListener {
  const unanswered = new WeakMap<Socket, number>();
  const count = (socket: Socket, change: number) => {
    const sum = (unanswered.get(socket) ?? 0) + change;
    unanswered.set(socket, sum);
    return sum;
  };
  return (request, response) => {
    const { socket } = request;
    if (count(socket, 1) > MAX_PIPELINED_REQUESTS) {
      if (!socket.destroyed) cutOff(socket);
      return;
    }
    response.once("finish", () => count(socket, -1));
    app(request, response);
  };
}

/** As the socket closes, Node makes an error for each of its requests, and their stacks would stall the games. */
function cutOff(socket: Socket): void {
  const { stackTraceLimit } = Error;
  socket.prependOnceListener("close", () => (Error.stackTraceLimit = 0));
  socket.once("close", () => (Error.stackTraceLimit = stackTraceLimit));
  socket.destroy();
}
