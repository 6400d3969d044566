/** The tests that `npm run test:rules` runs. The linter keeps servers, browsers and databases out of them. */
export const RULE_TESTS = {
  folders: ["test/session", "test/games", "test/words", "test/protocol"],
  except: ["**/room.test.ts", "**/legacy/**", "**/web/**"],
};
