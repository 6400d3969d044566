import { once } from "node:events";
import { connect, createServer } from "node:net";

/** A TCP proxy to the server that holds everything for `delayMs`, each way. */
export async function slowLink(server, delayMs) {
  const proxy = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: server.port, host: "127.0.0.1", noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on("data", (bytes) => setTimeout(() => to.write(bytes), delayMs));
      from.on("close", () => setTimeout(() => to.destroy(), delayMs));
      from.on("error", () => undefined);
    }
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${proxy.address().port}`, close: () => proxy.close() };
}
