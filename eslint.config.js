import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { importRules } from "./scripts/import-rule.js";
import { RULE_TESTS } from "./scripts/rule-tests.js";

const RULES = ["session", "words", "protocol"];

/** What each place in src may import besides itself, StartError.ts, slices.ts and within.ts. Files at its top may import all. */
const MAY_IMPORT = {
  protocol: {},
  words: { code: ["protocol"] },
  session: { code: RULES },
  settings: { code: ["protocol"] },
  cli: { code: ["settings", "words"] },
  door: { code: ["protocol"] },
  room: { code: [...RULES, "door", "store/contract.ts", "store/seatKey.ts"] },
  matchmaking: { code: [...RULES, "room", "door", "store/contract.ts", "store/seatKey.ts"] },
  bridge: {
    code: [...RULES, "room", "matchmaking", "door"],
    types: ["settings", "accounts", "store/accounts/contract.ts"],
  },
  accounts: { code: ["protocol", "door/tallies.ts", "http"], types: ["store/accounts/contract.ts"] },
  store: { code: ["protocol"] },
  http: { code: ["store", "protocol", "door/tallies.ts", "door/TokenBucket.ts"], types: ["settings"] },
  web: { code: [...RULES, "games/pages.ts"] },
  "games/index.ts": { code: ["games"], types: ["ServedGame.ts"] },
  "games/pages.ts": { code: ["games"], types: ["web"] },
  "games/*/web": { code: [...RULES, "games/*", "web"] },
  "games/*/legacy": {
    code: [...RULES, "games/*", "bridge", "room", "matchmaking", "door", "accounts", "http"],
    types: ["store/accounts/contract.ts"],
  },
  "games/*": { code: [...RULES, "room/GameRoom.ts"] },
};

const PASSED_IN = "The rules are given their time and their random numbers, and do no I/O.";
const NO_SERVER = "`npm run test:rules` runs this file. A test that needs a server goes in room.test.ts.";

export default defineConfig(
  globalIgnores(["dist", "data", "coverage"]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: { eqeqeq: ["error", "smart"] },
  },
  {
    files: ["{src,loadtest}/**/*.{ts,tsx}", "ormconfig.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/*/**"],
    plugins: { layout: importRules },
    rules: { "layout/imports": ["error", MAY_IMPORT] },
  },
  {
    files: ["src/session/**", "src/games/*/**"],
    ignores: ["src/games/*/{web,legacy}/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        ...[
          "setTimeout",
          "setInterval",
          "setImmediate",
          "Date",
          "performance",
          "crypto",
          "process",
          "fetch",
        ].map((name) => ({ name, message: PASSED_IN })),
      ],
      "no-restricted-properties": ["error", { object: "Math", property: "random", message: PASSED_IN }],
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^(?!\\.|@colyseus/schema$|pure-rand|zod$|obscenity$)", message: PASSED_IN }] },
      ],
    },
  },
  {
    files: ["src/**/web/**"],
    languageOptions: { globals: { ...globals.browser, ...globals.serviceworker } },
  },
  {
    // The games' screens are part of the page's TypeScript project, which is not in a folder above them.
    files: ["src/games/pages.ts", "src/games/*/web/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: false, project: "src/web/tsconfig.json" } },
  },
  {
    files: ["test/**"],
    languageOptions: { globals: globals.mocha },
    rules: {
      "@typescript-eslint/no-non-null-assertion": "off",
      "no-restricted-properties": [
        "error",
        { object: "it", property: "only" },
        { object: "describe", property: "only" },
      ],
    },
  },
  {
    files: RULE_TESTS.folders.map((folder) => `${folder}/**/*.test.ts`),
    ignores: RULE_TESTS.except,
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "/(server|browser|postgres|redis|databases)\\.ts$", message: NO_SERVER }] },
      ],
    },
  },
);
