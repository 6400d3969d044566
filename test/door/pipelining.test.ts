import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { MAX_PIPELINED_REQUESTS } from "../../src/door/limits.ts";
import { withoutPipelining } from "../../src/door/pipelining.ts";

describe("a client that sends many requests before it reads an answer", () => {
  let server;
  afterEach(() => server.close());

  it("is cut off after a few, and later errors still have their stacks", async () => {
    let handled = 0;
    server = createServer(withoutPipelining(() => handled++)).listen(0, "127.0.0.1");
    await once(server, "listening");
    const client = connect(server.address().port, "127.0.0.1").on("error", () => undefined);
    client.write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(100));
    const [socket] = await once(server, "connection");
    await once(socket, "close");
    client.destroy();
    assert.equal(handled, MAX_PIPELINED_REQUESTS);
    assert.match(new Error().stack, /pipelining\.test/);
  });
});
