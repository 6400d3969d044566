import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { MAX_BODY_BYTES } from "../../src/http/bodyLimit.ts";
import { startTestServer } from "../support/server.ts";
import { asAdmin, PASSWORD, request } from "./request.ts";

describe("any HTTP request", () => {
  let server;
  before(async () => {
    server = await startTestServer({ adminPassword: PASSWORD });
  });
  after(() => server.stop());

  describe("with a body", () => {
    const joining = (bytes: number) => JSON.stringify({ userId: "Ann", role: "Presenter" }).padStart(bytes);
    const framings = {
      "of a stated length": (body: string) => body,
      "in chunks": (body: string) => body.match(/.{1,1000}/g)!,
    };
    const routes = [
      ["POST", "/matchmake/create/hippo", 200],
      ["GET", "/api/sessions/ABCDE", 200],
      ["GET", "/healthz", 200],
      ["DELETE", "/api/rounds/x", 401],
      ["PUT", "/nowhere", 404],
    ] as const;
    const headers = { "content-type": "application/json" };

    for (const [framing, frame] of Object.entries(framings)) {
      it(`${framing} is served at 16 KiB, and gets 413 one byte later`, async () => {
        for (const [method, path, status] of routes) {
          const fits = await request(server, path, { method, headers, body: frame(joining(MAX_BODY_BYTES)) });
          const over = await request(server, path, {
            method,
            headers,
            body: frame(joining(MAX_BODY_BYTES + 1)),
          });
          assert.deepEqual([path, fits.status, over.status], [path, status, 413]);
          assert.match(over.json.message, /16384 bytes/);
        }
      });
    }

    it("of no chunks at all is served", async () => {
      assert.equal((await request(server, "/healthz", { body: [] })).status, 200);
    });

    it("of megabytes still gets to read its 413", async () => {
      const body = "x".repeat(2_000_000);
      for (const framed of [body, [body]]) {
        assert.equal((await request(server, "/", { method: "POST", body: framed })).status, 413);
      }
    });

    it("that never ends gets its 413 meanwhile, and is cut off", async () => {
      const socket = connect(server.port, "127.0.0.1");
      socket.write("POST /matchmake/create/hippo HTTP/1.1\r\nHost: x\r\nTransfer-Encoding: chunked\r\n\r\n");
      const sending = setInterval(() => socket.write(`2000\r\n${" ".repeat(0x2000)}\r\n`), 20).unref();
      const closed = new Promise((resolve) => socket.on("error", resolve).on("close", resolve));
      assert.match(String(await once(socket, "data")), /^HTTP\/1.1 413 /);
      await closed;
      clearInterval(sending);
    });
  });

  describe("gets security headers", () => {
    it("that suit plain HTTP, also with an error", async () => {
      for (const path of ["/healthz", "/api/sessions/ABCDE", "/metrics", "/nowhere"]) {
        const { headers } = await request(server, path, { headers: { host: "192.168.1.20:4000" } });
        const policy = String(headers["content-security-policy"]);
        assert.match(policy, /connect-src 'self' ws:\/\/192.168.1.20:4000 wss:\/\/192.168.1.20:4000;/);
        assert.match(policy, /frame-ancestors 'none'/);
        assert.doesNotMatch(policy, /unsafe|upgrade-insecure-requests/);
        assert.equal(headers["x-content-type-options"], "nosniff");
        for (const name of ["strict-transport-security", "cross-origin-opener-policy", "x-powered-by"]) {
          assert.equal(headers[name], undefined, name);
        }
      }
    });

    it("with HSTS behind a proxy that speaks HTTPS", async () => {
      const { headers } = await request(server, "/healthz", { headers: { "x-forwarded-proto": "https" } });
      assert.match(headers["strict-transport-security"]!, /^max-age=\d+$/);
    });

    it("that a strange Host cannot add to", async () => {
      const { status, headers } = await request(server, "/healthz", { headers: { host: "a; script-src *" } });
      assert.equal(status, 200);
      assert.doesNotMatch(String(headers["content-security-policy"]), /script-src/);
    });
  });

  it("that leads nowhere or is malformed gets a JSON error with no stack", async () => {
    const missing = await request(server, "/api/nothing");
    assert.deepEqual(missing.json, { code: "NOT_FOUND", message: "There is no such route or file" });
    for (const path of ["/join/%E0%A4%A", "/api/rounds/%", "/%zz"]) {
      const { status, json } = await asAdmin(server, path);
      assert.deepEqual([status, json.code, Object.keys(json)], [400, "BAD_REQUEST", ["code", "message"]]);
    }
  });
});
