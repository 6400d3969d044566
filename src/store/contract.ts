import type {
  ChildProgress,
  ClassChild,
  LogEntry,
  RoundDetail,
  RoundPlayer,
  RoundSummary,
  ScoreRecord,
} from "../protocol/history.ts";

// What rooms and routes need of the store. This file holds types alone.

export interface RoundStart {
  id: string;
  game: string;
  /** Empty in a game that has no modes. */
  mode: string;
  seed: number;
  options: Record<string, unknown>;
  startedAt: Date;
  players: RoundPlayer[];
  /** The `seatKeyOf` each seat token that may read the round's report. */
  hostKeys: string[];
  /** The `seatKeyOf` the class key that the session was opened with. */
  classKey?: string | null;
}

export interface RoundEnd {
  id: string;
  /** False when it was reset or its session closed first. */
  finished: boolean;
  /** A time before the round's start is stored as the start. */
  endedAt: Date;
  /** Everyone who held a seat in it. */
  players: RoundPlayer[];
  scores: { userId: string; points: number }[];
  /** These are added to the keys given at the start. */
  hostKeys: string[];
}

export interface Checkpoint {
  /** The game that the session plays now. */
  game: string;
  /** Plain JSON data, opaque to the store. */
  snapshot: unknown;
  /** The running round, and how many log entries the snapshot accounts for. */
  round: { id: string; logLength: number } | null;
  /** The `seatKeyOf` the class key that the session was opened with. */
  classKey?: string | null;
  /** The ids of the uploaded pictures that the session uses. Its other uploads are deleted after a while. */
  pictures?: string[];
}

export interface RecordedSession {
  /** Called when a batch is written, so that the snapshot is as fresh as can be. */
  checkpoint(): Checkpoint;
  /** Another process has taken the session over. Nothing more of it is written. */
  onLost(): void;
}

/** Saves one session in the background. No method throws, and only `save` and `release` wait. */
export interface SessionRecorder {
  /** False from a stall of this process until the store has checked that the session is still ours. */
  readonly isCurrent: boolean;
  /** Also saves a checkpoint at once. A later call replaces the earlier session. */
  attach(session: RecordedSession): void;
  /** Asks for a checkpoint in the next batch. Called at every step. */
  changed(): void;
  roundStarted(round: RoundStart): void;
  log(roundId: string, entry: LogEntry): void;
  roundEnded(round: RoundEnd): void;
  /** Writes a checkpoint and all that is queued at once, and says whether they landed. */
  save(): Promise<boolean>;
  /** The session is over: its row and snapshot go, its rounds stay. */
  close(): void;
  /** Takes a last checkpoint at once, and leaves the session open for any process to adopt. */
  release(): Promise<void>;
}

export interface AdoptedSession {
  code: string;
  game: string;
  /** It has passed the store's `checkSnapshot`. */
  snapshot: unknown;
  recorder: SessionRecorder;
}

export interface ProcessRecord {
  processId: string;
  /** Where Colyseus clients reach it. */
  publicAddress: string | null;
  /** Where other processes reach it, and the secret that they must show. */
  peerUrl: string | null;
  peerKey: string;
}

/** Says which process runs which session. An open session that no process runs is an orphan. */
export interface SessionStore {
  /** Takes a code for a new session, or resolves to nothing if an open session has it. In an outage it is granted. */
  claim(code: string, game: string): Promise<SessionRecorder | undefined>;
  /** The process that runs an open session, `orphan` if none does. Rejects quickly during an outage. */
  locate(code: string): Promise<ProcessRecord | "orphan" | undefined>;
  /** The game of an open session, as of its last checkpoint. Rejects quickly during an outage. */
  gameOf(code: string): Promise<string | undefined>;
  /**
   * Takes over an orphan. Of several callers, in any processes, one gets it.
   * If its snapshot cannot be read, it stays as it is, and this rejects with a `Refusal` that says why.
   */
  adopt(code: string): Promise<AdoptedSession | undefined>;
  /** Takes over every orphan whose snapshot can be read, at start. */
  adoptAll(): Promise<AdoptedSession[]>;
  /** This process and the others whose lease is running. Rejects quickly during an outage. */
  liveProcesses(): Promise<ProcessRecord[]>;
}

/** Each method rejects quickly during an outage. A list without `game` has all games. */
export interface History {
  /** Finished rounds or, if `finished` is false, those that were cut short. Newest first. */
  rounds(query: {
    game?: string;
    sessionId?: string;
    classKey?: string;
    finished?: boolean;
    limit: number;
    offset: number;
  }): Promise<RoundSummary[]>;
  /** Finished or not. Like `events`, it sees what this process recorded before the call. */
  round(id: string): Promise<RoundDetail | undefined>;
  /** True for the key of one of the round's hosts, and for that of its class. */
  isHostOf(id: string, hostKey: string): Promise<boolean>;
  /** A stored entry that cannot be read comes as one of the type `unreadable`. */
  events(id: string): Promise<LogEntry[]>;
  deleteRound(id: string): Promise<"deleted" | "missing" | "running">;
  /** People's scores in finished rounds; bots are left out. */
  scores(query: {
    game?: string;
    order: "top" | "recent";
    limit: number;
    userId?: string;
  }): Promise<ScoreRecord[]>;
  /** Each of a game's totals by its name, and `last_updated`. */
  totals(game: string): Promise<Record<string, unknown>>;
}

/** What is kept under class keys. Every key here is a `seatKeyOf`. Each method rejects quickly during an outage. */
export interface Classes {
  /** The people who had a playing seat in the class's finished rounds, by name. */
  children(classKey: string): Promise<ClassChild[]>;
  progress(classKey: string, userId: string): Promise<ChildProgress | undefined>;
  /** Replaces the class's link. It changes nothing and gives false if the link is, or was, another class's. */
  setLink(classKey: string, linkKey: string): Promise<boolean>;
  /** The code of the class's newest open session, null if it has none, and nothing for a link that is no class's. */
  followLink(linkKey: string): Promise<string | null | undefined>;
  /**
   * Takes a name out of one class's sessions and rounds or, without a key, out of all. It gives the codes of the open
   * sessions for which `eraseFromSession` failed. The rest is erased all the same.
   */
  eraseChild(
    child: { userId: string; classKey?: string },
    eraseFromSession: (code: string, userId: string) => Promise<void>,
  ): Promise<string[]>;
}

export interface Picture {
  type: string;
  data: Buffer;
}

/** A picture goes with its session, or once that has not used it for a while. */
export interface Pictures {
  /** The same picture has the same id within a session. */
  add(code: string, picture: Picture): Promise<{ id: string } | { full: "session" | "server" }>;
  find(id: string): Promise<Picture | undefined>;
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
  classes: Classes;
  pictures: Pictures;
  health(): StoreHealth;
  /** Writes what is queued, for a bounded time, and disconnects. */
  close(): Promise<void>;
}
