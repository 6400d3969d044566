/* eslint-disable @typescript-eslint/no-unsafe-class-instance-assignment -- TypeORM declares its options as a class */
import { EntitySchema } from "typeorm";
import type { Account, AccountScore, Credentials, StoredToken } from "./contract.ts";

const text = (name: string) => ({ name, type: "text" }) as const;
const accountId = { name: "account_id", type: "integer" } as const;
const partOfAccount = (name: string) => [
  {
    name,
    target: "Account",
    columnNames: ["accountId"],
    referencedColumnNames: ["id"],
    onDelete: "CASCADE" as const,
  },
];

export const AccountRows = new EntitySchema<Account & Credentials>({
  name: "Account",
  tableName: "hippo_accounts",
  columns: {
    id: { type: "integer", primary: true, generated: "increment" },
    name: text("name"),
    nameKey: text("name_key"),
    passwordHash: text("password_hash"),
    createdAt: text("created_at"),
  },
  indices: [{ name: "hippo_accounts_name", columns: ["nameKey"], unique: true }],
});

export const TokenRows = new EntitySchema<StoredToken>({
  name: "AccountToken",
  tableName: "hippo_account_tokens",
  columns: { tokenHash: { ...text("token_hash"), primary: true }, accountId, expiresAt: text("expires_at") },
  indices: [
    { name: "hippo_account_tokens_of_account", columns: ["accountId", "expiresAt"] },
    { name: "hippo_account_tokens_expiry", columns: ["expiresAt"] },
  ],
  foreignKeys: partOfAccount("hippo_account_tokens_account"),
});

export const ScoreRows = new EntitySchema<AccountScore>({
  name: "AccountScore",
  tableName: "hippo_account_scores",
  columns: {
    id: { ...text("id"), primary: true },
    accountId,
    game: text("game"),
    points: { type: "integer" },
    endedAt: text("ended_at"),
  },
  indices: [
    { name: "hippo_account_scores_top", columns: ["game", "points", "endedAt"] },
    { name: "hippo_account_scores_top_of_account", columns: ["accountId", "game", "points", "endedAt"] },
    { name: "hippo_account_scores_recent_of_account", columns: ["accountId", "game", "endedAt"] },
  ],
  foreignKeys: partOfAccount("hippo_account_scores_account"),
});

export const ACCOUNT_ENTITIES = [AccountRows, TokenRows, ScoreRows];
