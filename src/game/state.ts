import { schema, t, type SchemaType } from "@colyseus/schema";
import type { Color, Edge, FoodId, Mode, Phase, Role, Verb } from "../protocol/vocabulary.ts";

// Throughout the state, "" stands for none. New fields go at the end of their schema.

export const Player = schema(
  {
    role: t.string<Role>().default("pending"),
    color: t.string<Color | "">().default(""),
    edge: t.string<Edge | "">().default(""),
    /** The hippo's centre, in whole pond pixels. */
    x: t.uint16().default(0),
    y: t.uint16().default(0),
    effect: t.string<Verb | "">().default(""),
    connected: t.boolean().default(true),
    bot: t.boolean().default(false),
  },
  "Player",
);
export type Player = SchemaType<typeof Player>;

/** A launch record: it never changes in flight. `foodPosition` says where the food is. */
export const Food = schema(
  {
    foodId: t.string<FoodId>(),
    originX: t.uint16(),
    originY: t.uint16(),
    /** Pixels a second. */
    vx: t.float32(),
    vy: t.float32(),
    /** On the clock of `Timer.elapsedMs`. */
    launchedAtMs: t.uint32(),
    /** The verb that was armed at launch, if this food was the target. */
    effect: t.string<Verb | "">().default(""),
  },
  "Food",
);
export type Food = SchemaType<typeof Food>;

export const Timer = schema(
  {
    secondsLeft: t.uint16().default(0),
    /** Play time, as of the last whole second or change of phase. While `playing`, clients count on from it. */
    elapsedMs: t.uint32().default(0),
  },
  "Timer",
);
export type Timer = SchemaType<typeof Timer>;

export const Target = schema(
  {
    foodId: t.string<FoodId | "">().default(""),
    effect: t.string<Verb | "">().default(""),
  },
  "Target",
);
export type Target = SchemaType<typeof Target>;

export const Options = schema(
  {
    mode: t.string<Mode>().default("Easy"),
    roundSeconds: t.uint16().default(0),
    pace: t.float64().default(1),
    foods: t.array<FoodId>("string"),
  },
  "Options",
);
export type Options = SchemaType<typeof Options>;

/** The running round, or the one that has just ended. */
export const RoundInfo = schema(
  {
    id: t.string().default(""),
    picks: t.uint32().default(0),
    /** Correct catches of a food that somebody had picked. */
    picksCaught: t.uint32().default(0),
  },
  "RoundInfo",
);
export type RoundInfo = SchemaType<typeof RoundInfo>;

export const HippoState = schema(
  {
    phase: t.string<Phase>().default("lobby"),
    mode: t.string<Mode>().default("Easy"),
    players: t.map(Player),
    foods: t.map(Food),
    scores: t.map("number"),
    timer: t.ref(Timer),
    target: t.ref(Target),
    options: t.ref(Options),
    round: t.ref(RoundInfo),
    /** Whether there has ever been a presenter. Until then any member may run the session. */
    hosted: t.boolean().default(false),
    /** True while a restored session waits for its people; its round is `paused` meanwhile. */
    waiting: t.boolean().default(false),
  },
  "HippoState",
);
export type HippoState = SchemaType<typeof HippoState>;
