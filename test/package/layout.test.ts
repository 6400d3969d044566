import assert from "node:assert/strict";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";

const CASES: [string, string, string[]][] = [
  ["session/a.ts", 'import "../protocol/b.ts"; import "../StartError.ts"; import "./rules/c.ts";', []],
  ["session/rules/a.ts", 'import "../../room/b.ts";', ["layout/imports"]],
  ["room/a.ts", 'import "../store/contract.ts"; export * from "../store/b.ts";', ["layout/imports"]],
  [
    "bridge/a.ts",
    'export type { B } from "../settings/b.ts"; await import("../settings/b.ts");',
    ["layout/imports"],
  ],
  ["web/a.ts", 'import "../server.ts";', ["layout/imports"]],
  ["session/a.ts", 'import "../games/one/b.ts";', ["layout/imports"]],
  ["room/a.ts", 'import "../games/index.ts";', ["layout/imports"]],
  [
    "games/one/a.ts",
    'import "./b.ts"; import "../../session/b.ts"; import "../two/b.ts";',
    ["layout/imports"],
  ],
  [
    "games/one/a.ts",
    'import "../../bridge/b.ts"; Math.random();',
    ["layout/imports", "no-restricted-properties"],
  ],
  ["games/one/legacy/a.ts", 'import "../b.ts"; import "../../../bridge/b.ts"; Date.now();', []],
  ["games/one/web/a.ts", 'import "../../../web/b.ts"; import "../../two/web/b.ts";', ["layout/imports"]],
  ["new/a.ts", 'import "../protocol/b.ts";', ["layout/imports"]],
  ["session/a.ts", "Date.now(); setTimeout(String);", ["no-restricted-globals", "no-restricted-globals"]],
  ["session/a.ts", "Math.random();", ["no-restricted-properties"]],
  ["session/a.ts", 'import "node:fs";', ["no-restricted-imports"]],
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
