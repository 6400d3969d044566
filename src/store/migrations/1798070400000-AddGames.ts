import type { MigrationInterface, QueryRunner } from "typeorm";

// Plain SQL that both databases take: on SQLite, TypeORM's `addColumn` would copy each table whole.

const TABLES_WITH_GAME = ["hippo_sessions", "hippo_rounds", "hippo_scores"];

/** Each index's name, its table, its columns, and the columns that it had before, if it was there. */
const INDICES = [
  ["hippo_rounds_of_game", "hippo_rounds", "game, finished, ended_at, id"],
  ["hippo_rounds_of_session_and_game", "hippo_rounds", "session_code, game, finished, ended_at, id"],
  ["hippo_scores_top", "hippo_scores", "game, ranked, points, ended_at", "ranked, points, ended_at"],
  ["hippo_scores_recent", "hippo_scores", "game, ranked, ended_at, points", "ranked, ended_at, points"],
  [
    "hippo_scores_top_of_user",
    "hippo_scores",
    "user_id, game, ranked, points, ended_at",
    "user_id, ranked, points, ended_at",
  ],
  [
    "hippo_scores_recent_of_user",
    "hippo_scores",
    "user_id, game, ranked, ended_at, points",
    "user_id, ranked, ended_at, points",
  ],
] as const;

/** Gives sessions, rounds and scores their game. A process of the release before can still write to these tables. */
export class AddGames1798070400000 implements MigrationInterface {
  readonly name = "AddGames1798070400000";

  async up(runner: QueryRunner): Promise<void> {
    for (const table of TABLES_WITH_GAME) {
      await runner.query(`ALTER TABLE ${table} ADD COLUMN "game" text NOT NULL DEFAULT ('hippo')`);
    }
    for (const [name, table, columns, before] of INDICES) {
      if (before) await runner.query(`DROP INDEX ${name}`);
      await runner.query(`CREATE INDEX ${name} ON ${table} (${columns})`);
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const [name, table, , before] of INDICES) {
      await runner.query(`DROP INDEX ${name}`);
      if (before) await runner.query(`CREATE INDEX ${name} ON ${table} (${before})`);
    }
    for (const table of TABLES_WITH_GAME) await runner.query(`ALTER TABLE ${table} DROP COLUMN "game"`);
  }
}
