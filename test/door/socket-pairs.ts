import { once } from "node:events";
import { createServer } from "node:http";
import { WebSocket, WebSocketServer } from "ws";
import { GUARDED_SERVER_OPTIONS } from "../../src/door/GuardedSocket.ts";

/** For a suite: gives a function that connects a `client` to a guarded `socket` on the TCP connection `wire`. */
export function useSocketPairs() {
  const clients = [];
  let http;
  before(() => once((http = createServer().listen(0, "127.0.0.1")), "listening"));
  after(() => {
    for (const client of clients) client.terminate();
    http.close();
  });

  return async function connect(options = {}) {
    const client = new WebSocket(`ws://127.0.0.1:${http.address().port}`, options);
    const opened = once(client, "open");
    const [request, wire, head] = await once(http, "upgrade");
    const socket = await new Promise((resolve) =>
      new WebSocketServer(GUARDED_SERVER_OPTIONS).handleUpgrade(request, wire, head, resolve),
    );
    socket.guard(wire);
    await opened;
    clients.push(client);
    return { client, socket, wire };
  };
}
