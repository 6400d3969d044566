import { In, LessThanOrEqual, MoreThan } from "typeorm";
import { Refusal } from "../../protocol/errors.ts";
import type { Work } from "../database/Database.ts";
import type { StoreParts } from "../StoreParts.ts";
import type {
  Account,
  AccountScore,
  AccountStore,
  Credentials,
  ScoreQuery,
  StoredToken,
} from "./contract.ts";
import { AccountRows, ScoreRows, TokenRows } from "./entities.ts";
import { holdAccount } from "./holdAccount.ts";
import { ScoreWriter } from "./ScoreWriter.ts";

/** A whole class may share one account. */
export const MAX_TOKENS_PER_ACCOUNT = 100;

export class StoredAccounts implements AccountStore {
  readonly #scores: ScoreWriter;

  constructor(private readonly parts: StoreParts) {
    this.#scores = new ScoreWriter(parts);
  }

  create(account: Omit<Account, "id"> & Credentials, token: Omit<StoredToken, "accountId">) {
    return this.#write(async (manager) => {
      const insert = manager.createQueryBuilder().insert().into(AccountRows).values(account);
      await insert.orIgnore().updateEntity(false).execute();
      // The hash has a random salt, so it tells this account from one that took the name first.
      const { nameKey, passwordHash } = account;
      const created = await manager.findOneBy(AccountRows, { nameKey, passwordHash });
      if (created) await manager.insert(TokenRows, { ...token, accountId: created.id });
      return created ?? undefined;
    });
  }

  named(nameKey: string) {
    return this.#read(async (manager) => (await manager.findOneBy(AccountRows, { nameKey })) ?? undefined);
  }

  list() {
    const select = { id: true, name: true, createdAt: true };
    return this.#read((manager) => manager.find(AccountRows, { select, order: { nameKey: "ASC" } }));
  }

  async delete(id: number) {
    const { affected } = await this.#write((manager) => manager.delete(AccountRows, { id }));
    if (!affected) return false;
    const { database, log } = this.parts;
    await database.eraseDeleted({ now: true }).catch((error: unknown) => {
      log.warn(
        { problem: database.explain(error) },
        "Copies of a deleted account may stay until the server stops",
      );
    });
    return true;
  }

  async addToken(token: StoredToken, now: string) {
    const { accountId } = token;
    await this.#write((manager) => manager.delete(TokenRows, { expiresAt: LessThanOrEqual(now) }));
    return this.#write(async (manager) => {
      if (!(await holdAccount(manager, accountId))) return false;
      const held = await manager.find(TokenRows, { where: { accountId }, order: { expiresAt: "DESC" } });
      const surplus = held.slice(MAX_TOKENS_PER_ACCOUNT - 1).map(({ tokenHash }) => tokenHash);
      if (surplus.length > 0) await manager.delete(TokenRows, { tokenHash: In(surplus) });
      await manager.insert(TokenRows, token);
      return true;
    });
  }

  async holderOf(tokenHash: string, now: string) {
    const live = { tokenHash, expiresAt: MoreThan(now) };
    return (await this.#read((manager) => manager.findOneBy(TokenRows, live)))?.accountId;
  }

  async deleteToken(tokenHash: string, now: string) {
    const live = { tokenHash, expiresAt: MoreThan(now) };
    return Boolean((await this.#write((manager) => manager.delete(TokenRows, live))).affected);
  }

  addScore(score: AccountScore) {
    return this.#scores.add(score);
  }

  async scores({ game, accountId, order, limit }: ScoreQuery) {
    await this.#scores.flush();
    return this.#read(async (manager) => {
      const scores = await manager.find(ScoreRows, {
        where: accountId === undefined ? { game } : { game, accountId },
        order: order === "top" ? { points: "DESC", endedAt: "DESC" } : { endedAt: "DESC" },
        take: limit,
      });
      const accounts = await manager.findBy(AccountRows, { id: In(scores.map((score) => score.accountId)) });
      return scores.flatMap(({ accountId, points, endedAt }) =>
        accounts
          .filter(({ id }) => id === accountId)
          .map(({ name }) => ({ accountId, name, points, endedAt })),
      );
    });
  }

  close(): Promise<void> {
    return this.#scores.close();
  }

  #read<T>(work: Work<T>): Promise<T> {
    return this.#orRefusal(() => this.parts.database.run(work));
  }

  #write<T>(work: Work<T>): Promise<T> {
    return this.#orRefusal(() => this.parts.database.transaction(work));
  }

  async #orRefusal<T>(task: () => Promise<T>): Promise<T> {
    const { health, log } = this.parts;
    try {
      return await health.failFast(task);
    } catch (error) {
      // An outage has been logged already, when it began.
      if (!health.problem) log.warn({ problem: String(error) }, "A query about accounts failed");
      throw new Refusal("SERVER_UNAVAILABLE", "The database cannot do this now; try again");
    }
  }
}
