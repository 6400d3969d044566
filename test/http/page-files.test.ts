import assert from "node:assert/strict";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { startTestServer } from "../support/server.ts";
import { asAdmin, PASSWORD, request } from "./request.ts";

describe("the page's files", () => {
  let server;
  let script: string;
  before(async () => {
    server = await startTestServer({ adminPassword: PASSWORD });
    script = /type="module" src="\.(\/assets\/[^"]+)"/.exec((await request(server, "/")).text)![1]!;
  });
  after(() => server.stop());

  it("give the same page at / and at a join link, to be revalidated", async () => {
    const [home, link] = [await request(server, "/"), await request(server, "/join/abcde")];
    assert.equal(link.text, home.text);
    assert.equal(link.headers["content-type"], "text/html; charset=utf-8");
    assert.equal(link.headers["cache-control"], "no-cache");
    assert.equal(
      (await request(server, "/", { headers: { "if-none-match": home.headers.etag! } })).status,
      304,
    );
  });

  it("are kept for good when their name is a hash, and only then", async () => {
    assert.match((await request(server, script)).headers["cache-control"]!, /immutable/);
    assert.equal((await request(server, "/sw.js")).headers["cache-control"], "no-cache");
    const missing = await request(server, "/assets/gone.js");
    assert.deepEqual([missing.status, missing.headers["cache-control"]], [404, "no-store"]);
  });

  it("come in the smallest encoding that the client accepts", async () => {
    const plain = await request(server, script);
    assert.equal(plain.headers["content-encoding"], undefined);
    for (const [accepted, encoding, decode] of [
      ["gzip, deflate, br", "br", brotliDecompressSync],
      ["gzip, deflate", "gzip", gunzipSync],
      ["br;q=0, gzip", "gzip", gunzipSync],
    ] as const) {
      const { headers, body } = await request(server, script, { headers: { "accept-encoding": accepted } });
      assert.deepEqual([headers["content-encoding"], headers.vary], [encoding, "Accept-Encoding"]);
      assert.match(headers["content-type"]!, /javascript/);
      assert.ok(decode(body).equals(plain.body));
    }
  });

  it("are found from below a link, by redirects that hold under any prefix", async () => {
    for (const [asked, found] of [
      [`/join${script}`, script],
      ["/class/icon-192.png", "/icon-192.png"],
      ["/join/abcde/", "/join/abcde"],
      ["/admin/", "/admin"],
    ]) {
      const { location } = (await request(server, asked)).headers;
      assert.equal(new URL(location!, `http://school/games${asked}`).pathname, `/games${found}`);
    }
  });

  it("include the admin's page only behind the password", async () => {
    assert.match((await asAdmin(server, "/admin")).text, /assets\/admin-/);
    for (const path of ["/admin.html", "/admin.html.gz", "/%61dmin.html", "/assets/../admin.html"]) {
      assert.equal((await request(server, path)).status, 404, path);
    }
  });

  it("include nothing from outside their folder", async () => {
    for (const path of ["/../../package.json", "/..%2f..%2fpackage.json", "/assets", "/assets/", "/%00"]) {
      assert.equal((await request(server, path)).status, 404, path);
    }
  });
});
