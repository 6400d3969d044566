import assert from "node:assert/strict";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";

const CASES: [string, string, string[]][] = [
  ["game/a.ts", 'import "../protocol/b.ts"; import "../StartError.ts"; import "./rules/c.ts";', []],
  ["game/rules/a.ts", 'import "../../room/b.ts";', ["layout/imports"]],
  ["room/a.ts", 'import "../store/contract.ts"; export * from "../store/b.ts";', ["layout/imports"]],
  ["store/a.ts", 'export type { B } from "../game/b.ts"; await import("../game/b.ts");', ["layout/imports"]],
  ["web/a.ts", 'import "../server.ts";', ["layout/imports"]],
  ["new/a.ts", 'import "../protocol/b.ts";', ["layout/imports"]],
  ["game/a.ts", "Date.now(); setTimeout(String);", ["no-restricted-globals", "no-restricted-globals"]],
  ["game/a.ts", "Math.random();", ["no-restricted-properties"]],
  ["game/a.ts", 'import "node:fs";', ["no-restricted-imports"]],
];

describe("the layout", () => {
  it("is held by the linter: imports go one way, and the rules have no clock, chance or I/O", async () => {
    const eslint = new ESLint({ overrideConfig: tseslint.configs.disableTypeChecked });
    for (const [file, code, broken] of CASES) {
      const [result] = await eslint.lintText(code, { filePath: `src/${file}` });
      assert.deepEqual(
        result?.messages.map(({ ruleId }) => ruleId),
        broken,
        `${file}: ${code}`,
      );
    }
  });
});
