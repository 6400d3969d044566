// What accounts need of the store. This file holds types alone. Times are ISO 8601 text in UTC.

export interface Account {
  /** It is never used again, even after the account is deleted. */
  id: number;
  name: string;
  createdAt: string;
}

export interface Credentials {
  /** The same for all names that count as one. */
  nameKey: string;
  passwordHash: string;
}

export interface StoredToken {
  tokenHash: string;
  accountId: number;
  expiresAt: string;
}

export interface AccountScore {
  /** Of several scores with one id, the first is kept. */
  id: string;
  accountId: number;
  game: string;
  points: number;
  endedAt: string;
}

/** The best of all accounts, or the best or latest of one. */
export type ScoreQuery = { game: string; limit: number } & (
  { order: "top"; accountId?: undefined } | { order: "top" | "recent"; accountId: number }
);

/** But for `addScore`, each method rejects quickly during an outage, with a `Refusal`. */
export interface AccountStore {
  /** Gives nothing if the name is taken. The account is stored with its first token, or not at all. */
  create(
    account: Omit<Account, "id"> & Credentials,
    token: Omit<StoredToken, "accountId">,
  ): Promise<Account | undefined>;
  named(nameKey: string): Promise<(Account & Credentials) | undefined>;
  /** In the order of their names. */
  list(): Promise<Account[]>;
  /** With its tokens and scores. Says whether it was there. */
  delete(id: number): Promise<boolean>;

  /** False if the account is gone. It also removes expired tokens, and the oldest of an account that has too many. */
  addToken(token: StoredToken, now: string): Promise<boolean>;
  /** The account's id, if the token is live. */
  holderOf(tokenHash: string, now: string): Promise<number | undefined>;
  /** Says whether the token was live. */
  deleteToken(tokenHash: string, now: string): Promise<boolean>;

  /** Resolves once the score is stored or, in an outage, once it is queued. That of a deleted account is dropped. */
  addScore(score: AccountScore): Promise<void>;
  /** It sees every score that this process was given before the call. */
  scores(query: ScoreQuery): Promise<(Omit<AccountScore, "id" | "game"> & { name: string })[]>;
}
