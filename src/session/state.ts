import { schema, t, type Schema, type SchemaType } from "@colyseus/schema";
import { ROUND_SECONDS } from "../protocol/bounds.ts";
import type { Color, Phase, Role } from "../protocol/vocabulary.ts";

// Throughout the state, "" stands for none. Released fields keep their order, so a new one goes at the end.

/** What every game's `players` hold. A game that needs more spreads these into a schema of its own. */
export const playerFields = {
  role: t.string<Role>().default("pending"),
  color: t.string<Color | "">().default(""),
  connected: t.boolean().default(true),
  bot: t.boolean().default(false),
  /** An emoji that no other seat has. */
  face: t.string().default(""),
  /** A pinned child keeps their seat when the next group is seated. */
  pinned: t.boolean().default(false),
};
export const Player = schema(playerFields, "Player");
export type Player = SchemaType<typeof Player>;

const Timer = schema(
  {
    secondsLeft: t.uint16().default(0),
    /** Play time, as of the last whole second or change of phase. While `playing`, clients count on from it. */
    elapsedMs: t.uint32().default(0),
    /** The seconds that are still to be counted down before play. */
    countdown: t.uint8().default(0),
    /** True while the clock stands though the phase is `playing`: in the countdown, at the game's wish, or at the end. */
    standing: t.boolean().default(false),
  },
  "Timer",
);

/** Somebody who waits for a seat in this role. */
export const LineEntry = schema({ userId: t.string(), role: t.string<Role>() }, "LineEntry");

export const Word = schema(
  {
    id: t.string(),
    label: t.string(),
    say: t.string().default(""),
    /** An emoji, or the path of an uploaded picture. */
    picture: t.string().default(""),
    /** Its place on the board, or -1. */
    row: t.int16().default(-1),
    column: t.int16().default(-1),
  },
  "Word",
);
export type Word = SchemaType<typeof Word>;

export const optionFields = { roundSeconds: t.uint16().default(ROUND_SECONDS.standard) };
export const roundFields = { id: t.string().default("") };

/** The root of every game's state. A game spreads these, and may replace `players`, `options` and `round`. */
export const sessionFields = {
  game: t.string().default(""),
  phase: t.string<Phase>().default("lobby"),
  players: t.map(Player),
  scores: t.map("number"),
  timer: t.ref(Timer),
  options: t.ref(schema(optionFields, "Options")),
  /** The running round, or the one that has just ended. */
  round: t.ref(schema(roundFields, "RoundInfo")),
  /** Whether there has ever been a presenter. Until then any member may run the session. */
  hosted: t.boolean().default(false),
  /** True while a restored session waits for its people; its round is `paused` meanwhile. */
  waiting: t.boolean().default(false),
  /** Those who wait for a playing seat, from the front of the line to its end. */
  line: t.array(LineEntry),
  reactions: t.boolean().default(true),
  /** Whether the host has asked the children's devices to be silent. */
  muted: t.boolean().default(false),
  /** Whether the session was opened with a class key. */
  hasClass: t.boolean().default(false),
  /** The class's own words, by id. It is empty while the game's are in use. */
  words: t.map(Word),
  /** The labels that go with those words, by `freeze`, `grow` and `burn`. */
  verbs: t.map("string"),
  wordLanguage: t.string().default(""),
};

type StandardState = SchemaType<ReturnType<typeof schema<typeof sessionFields>>>;

/** The part of any game's state that the session and the page's shell work with. */
export interface SessionState
  extends Schema, Pick<StandardState, Exclude<keyof typeof sessionFields, "players" | "options">> {
  players: Map<string, Player>;
  options: Schema & { roundSeconds?: number; countdown?: number };
}
