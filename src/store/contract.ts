import type {
  LogEntry,
  RoundDetail,
  RoundOptions,
  RoundPlayer,
  RoundSummary,
  ScoreRecord,
  Totals,
} from "../protocol/history.ts";
import type { Mode } from "../protocol/vocabulary.ts";

// What rooms and routes need of the store. This file holds types alone.

export interface RoundStart {
  id: string;
  mode: Mode;
  seed: number;
  options: RoundOptions;
  startedAt: Date;
  players: RoundPlayer[];
  /** SHA-256, in hex, of the host's seat token. */
  hostKey: string | null;
}

export interface RoundEnd {
  id: string;
  /** False when it was reset or its session closed first. */
  finished: boolean;
  endedAt: Date;
  /** Everyone who held a seat in it. */
  players: RoundPlayer[];
  scores: { userId: string; points: number }[];
  /** Replaces the key given at the start, unless null. */
  hostKey: string | null;
}

export interface Checkpoint {
  /** Plain JSON data, opaque to the store. */
  snapshot: unknown;
  /** The running round, and how many log entries the snapshot accounts for. */
  round: { id: string; logLength: number } | null;
}

export interface RecordedSession {
  /** Called when a batch is written, so that the snapshot is as fresh as can be. */
  checkpoint(): Checkpoint;
  /** Another process has taken the session over. Nothing more of it is written. */
  onLost(): void;
}

/** Writes one session behind the game. No method throws, and only `release` waits. */
export interface SessionRecorder {
  /** False from a stall of this process until the store has checked that the session is still ours. */
  readonly isCurrent: boolean;
  attach(session: RecordedSession): void;
  /** Asks for a checkpoint in the next batch. Called at every step. */
  changed(): void;
  roundStarted(round: RoundStart): void;
  log(roundId: string, entry: LogEntry): void;
  roundEnded(round: RoundEnd): void;
  /** The session is over: its row and snapshot go, its rounds stay. */
  close(): void;
  /** Takes a last checkpoint at once, and leaves the session open for any process to adopt. */
  release(): Promise<void>;
}

export interface AdoptedSession {
  code: string;
  snapshot: unknown;
  recorder: SessionRecorder;
}

export interface ProcessRecord {
  processId: string;
  /** Where Colyseus clients reach it, and where other processes do, with the secret that they must show. */
  publicAddress: string | null;
  peerUrl: string | null;
  peerKey: string;
}

/** Says which process runs which session. */
export interface SessionStore {
  /** Takes a code for a new session, or resolves to nothing if an open session has it. An outage grants it. */
  claim(code: string): Promise<SessionRecorder | undefined>;
  /** The process that runs an open session, `orphan` if none does. Rejects quickly during an outage. */
  locate(code: string): Promise<ProcessRecord | "orphan" | undefined>;
  /** Takes over an orphan. Of several callers, in any processes, one gets it. */
  adopt(code: string): Promise<AdoptedSession | undefined>;
  /** Takes over every orphan, at start. */
  adoptAll(): Promise<AdoptedSession[]>;
  /** This process and the others whose lease is running. Rejects quickly during an outage. */
  liveProcesses(): Promise<ProcessRecord[]>;
}

/** Each method rejects quickly during an outage. */
export interface History {
  /** Finished rounds or, if `finished` is false, those that were cut short. Newest first. */
  rounds(query: {
    sessionId?: string;
    finished?: boolean;
    limit: number;
    offset: number;
  }): Promise<RoundSummary[]>;
  /** Finished or not. Like `events`, it sees what this process recorded before the call. */
  round(id: string): Promise<RoundDetail | undefined>;
  isHostOf(id: string, hostKey: string): Promise<boolean>;
  events(id: string): Promise<LogEntry[]>;
  deleteRound(id: string): Promise<"deleted" | "missing" | "running">;
  /** People's scores in finished rounds; bots are left out. */
  scores(query: { order: "top" | "recent"; limit: number; userId?: string }): Promise<ScoreRecord[]>;
  totals(): Promise<Totals>;
}

export interface StoreHealth {
  kind: "sqlite" | "postgres";
  ok: boolean;
  /** What is wrong, free of secrets. */
  problem?: string;
  queuedWrites: number;
  droppedWrites: number;
}

export interface Store {
  sessions: SessionStore;
  history: History;
  health(): StoreHealth;
  /** Writes what is queued, for a bounded time, and disconnects. */
  close(): Promise<void>;
}
