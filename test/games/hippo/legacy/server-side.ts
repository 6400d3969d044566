import { subscribe, unsubscribe } from "node:diagnostics_channel";

/** Connects a client, and gives the server's end of its TCP connection too. */
export async function connectWithWire(lesson) {
  const wires = [];
  const note = ({ socket }) => wires.push(socket);
  subscribe("net.server.socket", note);
  const client = await lesson.connect().finally(() => unsubscribe("net.server.socket", note));
  const wire = wires.find(({ remotePort }) => remotePort === client.socket._socket.localPort);
  return { client, wire };
}

/** From now on, the types of the frames in each write to this connection. */
export function recordWrites(wire) {
  const writes = [];
  const write = wire.write.bind(wire);
  wire.write = (bytes, ...rest) => {
    const types = [...String(bytes).matchAll(/\{"type":"([A-Z_]+)"/g)].map(([, type]) => type);
    if (types.length > 0) writes.push(types);
    return write(bytes, ...rest);
  };
  return writes;
}
