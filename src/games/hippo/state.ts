import { ArraySchema, schema, t, type SchemaType } from "@colyseus/schema";
import { optionFields, playerFields, roundFields, sessionFields } from "../../session/state.ts";
import { FOOD_IDS, type Edge, type Mode, type Verb, type WordId } from "./vocabulary.ts";

// The fields stand in their released order, which is why the session's are named one by one.

export const Player = schema(
  {
    role: playerFields.role,
    color: playerFields.color,
    edge: t.string<Edge | "">().default(""),
    /** The hippo's centre, in whole pond pixels. */
    x: t.uint16().default(0),
    y: t.uint16().default(0),
    effect: t.string<Verb | "">().default(""),
    connected: playerFields.connected,
    bot: playerFields.bot,
    face: playerFields.face,
    pinned: playerFields.pinned,
  },
  "Player",
);
export type Player = SchemaType<typeof Player>;

/** A launch record: it never changes in flight. `foodPosition` says where the food is. */
export const Food = schema(
  {
    foodId: t.string<WordId>(),
    originX: t.uint16(),
    originY: t.uint16(),
    /** Pixels a second. */
    vx: t.float32(),
    vy: t.float32(),
    /** On the clock of `timer.elapsedMs`. */
    launchedAtMs: t.uint32(),
    /** The verb that was armed at launch, if this food was the target. */
    effect: t.string<Verb | "">().default(""),
    /** With the option `lastingTarget`: it left the middle as the target, and is right for its whole flight. */
    lasting: t.boolean().default(false),
  },
  "Food",
);
export type Food = SchemaType<typeof Food>;

const Target = schema(
  { foodId: t.string<WordId>().default(""), effect: t.string<Verb | "">().default("") },
  "Target",
);

const Options = schema(
  {
    mode: t.string<Mode>().default("Easy"),
    roundSeconds: optionFields.roundSeconds,
    pace: t.float64().default(1),
    foods: t.array<WordId>("string").default(() => new ArraySchema<WordId>(...FOOD_IDS)),
    countdown: t.uint8().default(0),
    lastingTarget: t.boolean().default(false),
    pickerLeads: t.boolean().default(false),
    coreWords: t.boolean().default(false),
  },
  "Options",
);

const RoundInfo = schema(
  {
    id: roundFields.id,
    picks: t.uint32().default(0),
    /** Correct catches of a food that somebody had picked. */
    picksCaught: t.uint32().default(0),
  },
  "RoundInfo",
);

export const HippoState = schema(
  {
    phase: sessionFields.phase,
    /** The running round's, or the last one played or set. */
    mode: t.string<Mode>().default("Easy"),
    players: t.map(Player),
    foods: t.map(Food),
    scores: sessionFields.scores,
    timer: sessionFields.timer,
    target: t.ref(Target),
    options: t.ref(Options),
    round: t.ref(RoundInfo),
    hosted: sessionFields.hosted,
    waiting: sessionFields.waiting,
    game: sessionFields.game,
    line: sessionFields.line,
    reactions: sessionFields.reactions,
    muted: sessionFields.muted,
    hasClass: sessionFields.hasClass,
    words: sessionFields.words,
    verbs: sessionFields.verbs,
    wordLanguage: sessionFields.wordLanguage,
  },
  "HippoState",
);
export type HippoState = SchemaType<typeof HippoState>;
