import { hash, randomBytes } from "node:crypto";
import { Refusal } from "../protocol/errors.ts";
import { userName } from "../protocol/names.ts";
import type { Account, AccountStore } from "../store/accounts/contract.ts";
import { Attempts } from "./Attempts.ts";
import { nameKeyOf } from "./credentials.ts";
import { PasswordHasher } from "./PasswordHasher.ts";

const TOKEN_LIFE_MS = 30 * 24 * 60 * 60_000;

export interface SignedIn {
  account: Account;
  token: string;
}

/** Users and their bearer tokens. Each method rejects with a `Refusal` if a limit is reached or the database is away. */
export class Accounts {
  readonly #hasher = new PasswordHasher();
  readonly #attempts = new Attempts();

  constructor(
    private readonly store: AccountStore,
    private readonly now: () => Date = () => new Date(),
  ) {}

  /** The name and the password have passed the schemas of `credentials.ts`. */
  signUp(name: string, password: string, address: string): Promise<SignedIn> {
    return this.#attempts.signUp(address, async () => {
      const nameKey = nameKeyOf(name);
      if (await this.store.named(nameKey)) throw nameTaken();
      const passwordHash = await this.#hasher.hash(password);
      const { token, stored } = this.#newToken();
      const account = await this.store.create(
        { name, nameKey, passwordHash, createdAt: this.#isoNow },
        stored,
      );
      if (!account) throw nameTaken();
      return { account, token };
    });
  }

  /** Gives nothing for a wrong name or a wrong password, and takes as long for the one as for the other. */
  signIn(name: string, password: string, address: string): Promise<SignedIn | undefined> {
    const nameKey = userName.safeParse(name).success ? nameKeyOf(name) : "";
    return this.#attempts.signIn(address, nameKey, async () => {
      const account = await this.store.named(nameKey);
      const isRight = await this.#hasher.matches(password, account?.passwordHash);
      if (!account || !isRight) return undefined;
      const { token, stored } = this.#newToken();
      const isStored = await this.store.addToken({ ...stored, accountId: account.id }, this.#isoNow);
      return isStored ? { account, token } : undefined;
    });
  }

  /** Says whether the token was live. */
  async signOut(token: string | undefined): Promise<boolean> {
    return token !== undefined && this.store.deleteToken(digestOf(token), this.#isoNow);
  }

  /** The id of the account, if the token is live. */
  async holderOf(token: string | undefined): Promise<number | undefined> {
    return token === undefined ? undefined : this.store.holderOf(digestOf(token), this.#isoNow);
  }

  get #isoNow(): string {
    return this.now().toISOString();
  }

  #newToken() {
    const token = randomBytes(32).toString("base64url");
    const expiresAt = new Date(this.now().getTime() + TOKEN_LIFE_MS).toISOString();
    return { token, stored: { tokenHash: digestOf(token), expiresAt } };
  }
}

/** The token in `Bearer TOKEN`. */
export function bearerToken(authorization: string | null | undefined): string | undefined {
  return /^Bearer +(\S+)$/i.exec(authorization ?? "")?.[1];
}

/** A token is random, so a quick hash without a salt is enough. */
function digestOf(token: string): string {
  return hash("sha256", token, "base64url");
}

function nameTaken(): Refusal {
  return new Refusal("NAME_TAKEN", "This name is taken");
}
