import { randomInt } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { findProgram, PROGRAMS, type Program } from "./programsOnPath.ts";

export { findProgram, type Program };

/** A `describe` that is skipped by name where a program is absent, and fails there under CI=true. */
export function describeWith(programs: Program[], title: string, body: (this: Mocha.Suite) => void): void {
  const missing = programs.filter((name) => !findProgram(name));
  if (missing.length === 0) {
    describe(title, body);
    return;
  }
  const packages = missing.map((name) => PROGRAMS[name].debianPackage).join(" ");
  const need = `needs ${missing.join(" and ")}: sudo apt-get install ${packages}`;
  describe(title, () => {
    if (process.env.CI !== "true") it.skip(need);
    else
      it("has its programs", () => {
        throw new Error(`"${title}" ${need}`);
      });
  });
}

/** From below the range that the system hands out, so that no other socket takes it before or between its uses. */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = randomInt(11_000, 32_000);
    const server = createServer().listen(port, "127.0.0.1");
    if (!(await once(server, "listening").catch(() => undefined))) continue;
    await once(server.close(), "close");
    return port;
  }
}
