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
};
export const Player = schema(playerFields, "Player");
export type Player = SchemaType<typeof Player>;

const Timer = schema(
  {
    secondsLeft: t.uint16().default(0),
    /** Play time, as of the last whole second or change of phase. While `playing`, clients count on from it. */
    elapsedMs: t.uint32().default(0),
  },
  "Timer",
);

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
};

type StandardState = SchemaType<ReturnType<typeof schema<typeof sessionFields>>>;

/** The part of any game's state that the session and the page's shell work with. */
export interface SessionState
  extends Schema, Pick<StandardState, Exclude<keyof typeof sessionFields, "players" | "options">> {
  players: Map<string, Player>;
  options: Schema & { roundSeconds?: number };
}
