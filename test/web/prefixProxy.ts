import { once } from "node:events";
import { createServer, request } from "node:http";
import { connect } from "node:net";

/** A proxy that serves the server under `prefix`, strips that, and tells the server nothing of it. */
export async function startPrefixProxy(port: number, prefix: string) {
  const strays: string[] = [];
  const sockets = new Set();
  const proxy = createServer((asked, answer) => {
    if (!asked.url.startsWith(`${prefix}/`)) {
      strays.push(asked.url);
      answer.writeHead(404).end();
      return;
    }
    const { method, headers } = asked;
    const onward = request(
      { host: "127.0.0.1", port, method, headers, path: asked.url.slice(prefix.length) },
      (got) => got.pipe(answer.writeHead(got.statusCode, got.headers)),
    );
    asked.pipe(onward.on("error", () => answer.destroy()));
  });
  proxy.on("connection", (socket) => sockets.add(socket));
  proxy.on("upgrade", ({ url, headers }, socket) => {
    if (!url.startsWith(`${prefix}/`)) strays.push(url);
    const onward = connect(port, "127.0.0.1").on("error", () => socket.destroy());
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    onward.write(`GET ${url.slice(prefix.length)} HTTP/1.1\r\n${lines.join("")}\r\n`);
    socket.on("close", () => onward.destroy()).on("error", () => onward.destroy());
    socket.pipe(onward).pipe(socket);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const stop = () => {
    for (const socket of sockets) socket.destroy();
    proxy.close();
  };
  return { port: proxy.address().port, strays, stop };
}
