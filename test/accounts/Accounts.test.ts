import assert from "node:assert/strict";
import { Accounts } from "../../src/accounts/Accounts.ts";
import { ATTEMPT_LIMITS, Attempts } from "../../src/accounts/Attempts.ts";
import { nameKeyOf } from "../../src/accounts/credentials.ts";
import { MAX_WAITING_HASHES, PasswordHasher } from "../../src/accounts/PasswordHasher.ts";
import { onBothDatabases } from "../store/databases.ts";

const DAY_MS = 24 * 60 * 60_000;
const times = (count, task) => Promise.allSettled(Array.from({ length: count }, (_, n) => task(n)));
const refusalsIn = (results) => results.flatMap(({ reason }) => reason?.code ?? []);

onBothDatabases("accounts", (given) => {
  it("gives a name that several want at once to one of them", async () => {
    const accounts = new Accounts((await given.database.open()).accounts);
    const results = await times(3, (n) => accounts.signUp(["Ada", "ADA", "ada"][n], "password", "school"));
    assert.deepEqual(refusalsIn(results), ["NAME_TAKEN", "NAME_TAKEN"]);
    assert.equal((await given.database.query("SELECT * FROM hippo_account_tokens")).length, 1);
  });

  it("lets a token expire after 30 days, and removes it at the next sign-in", async () => {
    let now = Date.now();
    const accounts = new Accounts((await given.database.open()).accounts, () => new Date(now));
    const { account, token } = await accounts.signUp("Zoé", "crème brûlée", "school");
    now += 30 * DAY_MS - 1;
    assert.equal(await accounts.holderOf(token), account.id);
    now += 1;
    assert.deepEqual([await accounts.holderOf(token), await accounts.signOut(token)], [undefined, false]);
    const again = await accounts.signIn("zoé".normalize("NFD"), "crème brûlée".normalize("NFD"), "school");
    assert.equal(await accounts.holderOf(again.token), account.id);
    assert.equal((await given.database.query("SELECT * FROM hippo_account_tokens")).length, 1);
  });
});

describe("the key of an account's name", () => {
  it("is the same for any letter case and for twins, and stays as it is stored", () => {
    const names = ["Max", "mAX", "M\u200bax", "Мах", "Ｍａｘ", "Straße", "STRAẞE", "Zoé"];
    assert.deepEqual(names.map(nameKeyOf), ["MAX", "MAX", "MAX", "MAX", "MAX", "STRASSE", "STRASSE", "ZOÉ"]);
  });
});

describe("the password hasher", () => {
  it("salts each hash, and lets the event loop turn meanwhile", async () => {
    const hasher = new PasswordHasher();
    let hasTurned = false;
    setImmediate(() => (hasTurned = true));
    const hash = await hasher.hash("password");
    assert.ok(hasTurned);
    assert.notEqual(await hasher.hash("password"), hash);
    assert.deepEqual(
      [await hasher.matches("password", hash), await hasher.matches("Password", hash)],
      [true, false],
    );
  });

  it("refuses more than may wait, and recovers", async () => {
    const hasher = new PasswordHasher();
    const check = () => hasher.matches("password", `scrypt$2$8$1$salt$${"A".repeat(43)}`);
    assert.deepEqual(refusalsIn(await times(MAX_WAITING_HASHES + 1, check)), ["SERVER_UNAVAILABLE"]);
    assert.equal(await check(), false);
  });
});

describe("the limits on attempts", () => {
  const [right, wrong] = [async () => "signed in", async () => undefined];
  const limited = { code: "RATE_LIMITED" };
  let attempts;
  beforeEach(() => (attempts = new Attempts()));

  it("stop guesses at a name that are sent together, and then the right password too", async () => {
    const results = await times(ATTEMPT_LIMITS.wrongForNameFromAddress + 5, () =>
      attempts.signIn("school", "ADA", wrong),
    );
    assert.equal(refusalsIn(results).length, 5);
    await assert.rejects(attempts.signIn("school", "ADA", right), limited);
    assert.equal(await attempts.signIn("school", "BEN", right), "signed in");
    assert.equal(await attempts.signIn("home", "ADA", right), "signed in");
  });

  it("stop guesses at one name from many addresses, and at many names from one", async () => {
    await times(ATTEMPT_LIMITS.wrongForName, (n) => attempts.signIn(`address ${n}`, "ADA", wrong));
    await assert.rejects(attempts.signIn("another", "ADA", wrong), limited);
    await times(ATTEMPT_LIMITS.wrongFromAddress, (n) => attempts.signIn("school", `NAME ${n}`, wrong));
    await assert.rejects(attempts.signIn("school", "BEN", wrong), limited);
  });

  it("count no right password, even of a class that shares an account", async () => {
    for (let lesson = 0; lesson < 5; lesson++) {
      assert.deepEqual(refusalsIn(await times(30, () => attempts.signIn("school", "CLASS", right))), []);
    }
  });

  it("bound the sign-ups of an address, at once and in a minute", async () => {
    const { atOnce, signUps } = ATTEMPT_LIMITS;
    const signUp = () => attempts.signUp("school", right);
    assert.equal(refusalsIn(await times(atOnce + 1, signUp)).length, 1);
    assert.equal(refusalsIn(await times(signUps - atOnce + 2, signUp)).length, 2);
  });
});
