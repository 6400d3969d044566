import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/command.ts";

describe("the lock file", () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, "package-lock.json"), "utf8"));

  it("holds no copy of Node, and names no host", () => {
    assert.equal(packages["node_modules/node"], undefined);
    assert.deepEqual(
      Object.keys(packages).filter((path) => packages[path].resolved),
      [],
    );
  });

  // Colyseus starts this agent wherever it can import it, and the agent patches `http` and takes uncaught errors.
  // It comes with @colyseus/testing. If `npm dedupe` lifts it, move its entries back under @colyseus/tools.
  it("keeps PM2's agent out of the server's reach", () => {
    assert.equal(packages["node_modules/@pm2/io"], undefined);
  });
});
