import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT, startCommand } from "./support/command.ts";
import { exampleWith } from "./support/manual.ts";
import { startTestServer } from "./support/server.ts";

describe("the manual's example clients", () => {
  let server;
  before(async () => (server = await startTestServer()));
  after(() => server.stop());

  function run(text, page) {
    const code = exampleWith(text, page).replace("localhost:4000", `127.0.0.1:${server.port}`);
    return startCommand(process.execPath, ["--input-type=module", "--eval", code], { cwd: ROOT }).ended;
  }

  it("play a round with the Colyseus SDK", async () => {
    assert.deepEqual(await run("@colyseus/sdk", "docs/colyseus-protocol.md"), {
      code: 0,
      stdout: "Ada scored 0\n",
      stderr: "",
    });
  });

  it("join a session over a plain WebSocket", async () => {
    assert.deepEqual(await run("new WebSocket", "docs/json-protocol.md"), {
      code: 0,
      stdout: "Ben joined as Presenter\n",
      stderr: "",
    });
  });
});

describe("the manual's links", () => {
  const read = (path) => readFileSync(path, "utf8");
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

  it("lead to files and headings that exist", () => {
    const pages = [
      "README.md",
      ...readdirSync(join(ROOT, "docs"))
        .filter((name) => name.endsWith(".md"))
        .map((name) => `docs/${name}`),
    ];
    const broken = pages.flatMap((page) =>
      [...read(join(ROOT, page)).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(
        ([link, file, anchor]) => {
          const target = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
          return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor))
            ? []
            : `${page}: ${link}`;
        },
      ),
    );
    assert.deepEqual(broken, []);
  });
});
