/* eslint-disable @typescript-eslint/no-unsafe-class-instance-assignment -- TypeORM declares its options as a class */
import { EntitySchema } from "typeorm";
import type { RoundPlayer } from "../protocol/history.ts";
import type { ProcessRecord } from "./contract.ts";

// Times are ISO 8601 text in UTC, which both databases store and sort alike.

const text = (name: string) => ({ name, type: "text" }) as const;
const optionalText = (name: string) => ({ name, type: "text", nullable: true }) as const;
const key = (name: string) => ({ name, type: "text", primary: true }) as const;
/** The default is for the rows of a release that had no other game. */
const game = { type: "text", default: "hippo" } as const;
const integerKey = { type: "integer", primary: true } as const;
const partOfRound = (name: string) => [
  {
    name,
    target: "Round",
    columnNames: ["roundId"],
    referencedColumnNames: ["id"],
    onDelete: "CASCADE" as const,
  },
];

/** A process that holds a lease. Only PostgreSQL has rows here. */
export interface ProcessRow extends ProcessRecord {
  runId: string;
  /** Milliseconds since 1970, on the database's clock. */
  renewedAt: number;
}
export const Processes = new EntitySchema<ProcessRow>({
  name: "Process",
  tableName: "hippo_processes",
  columns: {
    runId: key("run_id"),
    processId: text("process_id"),
    publicAddress: optionalText("public_address"),
    peerUrl: optionalText("peer_url"),
    peerKey: text("peer_key"),
    renewedAt: { name: "renewed_at", type: "double precision" },
  },
});

/** For each process, the number of its last queued write that has been committed. */
export const WriteMarks = new EntitySchema<{ runId: string; landed: number }>({
  name: "WriteMark",
  tableName: "hippo_write_marks",
  columns: { runId: key("run_id"), landed: { type: "double precision" } },
});

/** An open session. */
export interface SessionRow {
  code: string;
  /** The process that runs it, or ran it last; null once released. */
  runId: string | null;
  /** New at each claim and adoption. A write under any other lease is stale, and is ignored. */
  leaseId: string;
  game: string;
  /** JSON. */
  snapshot: string | null;
  roundId: string | null;
  logLength: number;
  classKey: string | null;
  /** Null in a row of the release before. */
  openedAt: string | null;
  /** The ids of the pictures in use, with spaces between them. */
  pictures: string | null;
}
export const Sessions = new EntitySchema<SessionRow>({
  name: "Session",
  tableName: "hippo_sessions",
  columns: {
    code: key("code"),
    runId: optionalText("run_id"),
    leaseId: text("tenure"),
    game,
    roundId: optionalText("round_id"),
    logLength: { name: "log_length", type: "integer" },
    snapshot: optionalText("snapshot"),
    classKey: optionalText("class_key"),
    openedAt: optionalText("opened_at"),
    pictures: optionalText("pictures"),
  },
  indices: [{ name: "hippo_sessions_of_class", columns: ["classKey", "openedAt"] }],
});

export interface RoundRow {
  id: string;
  sessionCode: string;
  game: string;
  mode: string;
  seed: number;
  /** JSON. */
  options: string;
  startedAt: string;
  endedAt: string | null;
  finished: boolean;
  /** With spaces between them. */
  hostKeys: string | null;
  classKey: string | null;
}
export const Rounds = new EntitySchema<RoundRow>({
  name: "Round",
  tableName: "hippo_rounds",
  columns: {
    id: key("id"),
    sessionCode: text("session_code"),
    game,
    mode: text("mode"),
    seed: { type: "double precision" },
    options: text("options"),
    startedAt: text("started_at"),
    endedAt: optionalText("ended_at"),
    finished: { type: "boolean" },
    hostKeys: optionalText("host_key"),
    classKey: optionalText("class_key"),
  },
  indices: [
    { name: "hippo_rounds_newest", columns: ["finished", "endedAt", "id"] },
    { name: "hippo_rounds_of_session", columns: ["sessionCode", "finished", "endedAt", "id"] },
    { name: "hippo_rounds_of_class", columns: ["classKey", "finished", "endedAt", "id"] },
    { name: "hippo_rounds_of_game", columns: ["game", "finished", "endedAt", "id"] },
    {
      name: "hippo_rounds_of_session_and_game",
      columns: ["sessionCode", "game", "finished", "endedAt", "id"],
    },
  ],
});

export interface PlayerRow extends RoundPlayer {
  roundId: string;
  position: number;
}
export const Players = new EntitySchema<PlayerRow>({
  name: "Player",
  tableName: "hippo_players",
  columns: {
    roundId: key("round_id"),
    position: integerKey,
    userId: text("user_id"),
    role: text("role"),
    color: optionalText("color"),
    bot: { type: "boolean" },
  },
  foreignKeys: partOfRound("hippo_players_round"),
});

export interface ScoreRow {
  roundId: string;
  position: number;
  userId: string;
  points: number;
  /** True for a person's score in a finished round. */
  ranked: boolean;
  /** These two are copied from the round, so that one index gives a list. */
  game: string;
  endedAt: string;
}
export const Scores = new EntitySchema<ScoreRow>({
  name: "Score",
  tableName: "hippo_scores",
  columns: {
    roundId: key("round_id"),
    position: integerKey,
    userId: text("user_id"),
    points: { type: "integer" },
    ranked: { type: "boolean" },
    game,
    endedAt: text("ended_at"),
  },
  indices: [
    { name: "hippo_scores_top", columns: ["game", "ranked", "points", "endedAt"] },
    { name: "hippo_scores_recent", columns: ["game", "ranked", "endedAt", "points"] },
    { name: "hippo_scores_top_of_user", columns: ["userId", "game", "ranked", "points", "endedAt"] },
    { name: "hippo_scores_recent_of_user", columns: ["userId", "game", "ranked", "endedAt", "points"] },
  ],
  foreignKeys: partOfRound("hippo_scores_round"),
});

/** `entry` is a `LogEntry`, as JSON. */
export const LogEntries = new EntitySchema<{ roundId: string; seq: number; entry: string }>({
  name: "LogEntry",
  tableName: "hippo_log_entries",
  columns: { roundId: key("round_id"), seq: integerKey, entry: text("entry") },
  foreignKeys: partOfRound("hippo_log_entries_round"),
});

/** What one person did in one role of a class's finished round. */
export interface ProgressRow {
  roundId: string;
  position: number;
  classKey: string;
  userId: string;
  endedAt: string;
  /** A `ProgressRound` without `id` and `endedAt`, as JSON. */
  summary: string;
}
export const Progress = new EntitySchema<ProgressRow>({
  name: "Progress",
  tableName: "hippo_progress",
  columns: {
    roundId: key("round_id"),
    position: integerKey,
    classKey: text("class_key"),
    userId: text("user_id"),
    endedAt: text("ended_at"),
    summary: text("summary"),
  },
  indices: [{ name: "hippo_progress_of_child", columns: ["classKey", "userId", "endedAt", "roundId"] }],
  foreignKeys: partOfRound("hippo_progress_round"),
});

export interface ClassLinkRow {
  linkKey: string;
  classKey: string;
  /** A replaced link stays, so that no other class can take over the devices that still have it. */
  replaced: boolean;
  setAt: string;
}
export const ClassLinks = new EntitySchema<ClassLinkRow>({
  name: "ClassLink",
  tableName: "hippo_class_links",
  columns: {
    linkKey: key("link_key"),
    classKey: text("class_key"),
    replaced: { type: "boolean" },
    setAt: text("set_at"),
  },
  indices: [{ name: "hippo_class_links_of_class", columns: ["classKey"] }],
});

export interface PictureRow {
  id: string;
  sessionCode: string;
  type: string;
  bytes: number;
  uploadedAt: string;
  /** Base64, as the two databases share no type for bytes. */
  data: string;
}
export const PictureRows = new EntitySchema<PictureRow>({
  name: "Picture",
  tableName: "hippo_pictures",
  columns: {
    id: key("id"),
    sessionCode: text("session_code"),
    type: text("type"),
    bytes: { type: "integer" },
    uploadedAt: text("uploaded_at"),
    data: text("data"),
  },
  indices: [{ name: "hippo_pictures_of_session", columns: ["sessionCode", "uploadedAt", "bytes", "id"] }],
  foreignKeys: [
    {
      name: "hippo_pictures_session",
      target: "Session",
      columnNames: ["sessionCode"],
      referencedColumnNames: ["code"],
      onDelete: "CASCADE",
    },
  ],
});

/** One item of a total, such as `Easy` of `mode_counts`. A plain total has an empty `item`. */
export interface CounterRow {
  total: string;
  item: string;
  amount: number;
  updatedAt: string;
}
export const Counters = new EntitySchema<CounterRow>({
  name: "Counter",
  tableName: "hippo_counters",
  columns: {
    total: key("total"),
    item: key("item"),
    amount: { type: "double precision" },
    updatedAt: text("updated_at"),
  },
});

export const ENTITIES = [
  Processes,
  WriteMarks,
  Sessions,
  Rounds,
  Players,
  Scores,
  LogEntries,
  Progress,
  ClassLinks,
  PictureRows,
  Counters,
];
