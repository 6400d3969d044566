import assert from "node:assert/strict";
import { MAX_TOKENS_PER_ACCOUNT } from "../../../src/store/accounts/StoredAccounts.ts";
import { until } from "../../support/until.ts";
import { onBothDatabases, onPostgres } from "../databases.ts";

const at = (second) => new Date(second * 1000).toISOString();
const scoreOf = ({ id }, points, second, game = "tag") => ({
  id: `score ${second}`,
  accountId: id,
  game,
  points,
  endedAt: at(second),
});
const TOP = { game: "tag", order: "top", limit: 10 };

function create(accounts, name) {
  const account = { name, nameKey: name, passwordHash: name, createdAt: at(0) };
  return accounts.create(account, { tokenHash: name, expiresAt: at(1) });
}

onBothDatabases("stored accounts", (given) => {
  it("list a game's scores by points or by time, each once", async () => {
    const { accounts } = await given.database.open();
    const [ada, ben] = [await create(accounts, "Ada"), await create(accounts, "Ben")];
    const scores = [
      scoreOf(ada, 300, 1),
      scoreOf(ben, 200, 2),
      scoreOf(ada, 100, 3),
      scoreOf(ada, 900, 3),
      scoreOf(ada, 900, 4, "other"),
    ];
    for (const score of scores) void accounts.addScore(score);
    const list = async (query) =>
      (await accounts.scores({ ...TOP, ...query })).map(({ name, points }) => `${name} ${points}`);
    assert.deepEqual(await list({}), ["Ada 300", "Ben 200", "Ada 100"]);
    assert.deepEqual(await list({ accountId: ada.id, limit: 1 }), ["Ada 300"]);
    assert.deepEqual(await list({ accountId: ada.id, order: "recent" }), ["Ada 100", "Ada 300"]);
  });

  it("keep nothing of a deleted account, not even what comes late", async () => {
    const { accounts } = await given.database.open();
    const ada = await create(accounts, "Ada");
    await accounts.addScore(scoreOf(ada, 100, 1));
    assert.deepEqual([await accounts.delete(ada.id), await accounts.delete(ada.id)], [true, false]);
    await accounts.addScore(scoreOf(ada, 100, 2));
    assert.equal(
      await accounts.addToken({ tokenHash: "late", accountId: ada.id, expiresAt: at(1) }, at(0)),
      false,
    );
    for (const table of ["hippo_accounts", "hippo_account_tokens", "hippo_account_scores"]) {
      assert.deepEqual(await given.database.query(`SELECT * FROM ${table}`), []);
    }
    assert.ok((await create(accounts, "Ada")).id > ada.id);
  });

  it("drop the oldest token of an account that has too many", async () => {
    const { accounts } = await given.database.open();
    const { id } = await create(accounts, "Ada");
    for (let n = 0; n < MAX_TOKENS_PER_ACCOUNT; n++) {
      await accounts.addToken({ tokenHash: `${n}`, accountId: id, expiresAt: at(2 + n) }, at(0));
    }
    assert.deepEqual(
      [await accounts.holderOf("Ada", at(0)), await accounts.holderOf("0", at(0))],
      [undefined, id],
    );
  });
});

onPostgres("stored accounts in an outage", (given) => {
  it("refuse questions, and write a score once the database is back", async () => {
    const { accounts } = await given.database.open();
    const ada = await create(accounts, "Ada");
    await given.postgres.stop();
    await accounts.addScore(scoreOf(ada, 100, 1));
    await assert.rejects(accounts.scores(TOP), { code: "SERVER_UNAVAILABLE" });
    await given.postgres.start();
    await until(async () => (await given.database.query("SELECT * FROM hippo_account_scores")).length === 1);
  });
});
