import { schema, t, type SchemaType } from "@colyseus/schema";
import { sessionFields } from "../../session/state.ts";
import { CARDS, type Mode, type Prompt, type Side, type Stage } from "./vocabulary.ts";

const text = () => t.string().default("");

const Card = schema({ type: text(), label: text(), sublabel: text(), icon: text() }, "Card");

/** What one player alone may see. */
export const Secret = schema(
  {
    /** How many activities they have shared. */
    shared: t.uint8().default(0),
    vote: text(),
    /** The card, in impostor mode, for all who take part but the impostor. */
    label: text(),
    sublabel: text(),
    icon: text(),
    /** False for one who sat down after this card was drawn. */
    takesPart: t.boolean().default(false),
    /** Their clue or flash answer. */
    answer: text(),
    call: t.string<Side | "">().default(""),
    /** What their talker has said, which waits for them to confirm it. */
    heard: text(),
  },
  "Secret",
);
export type Secret = SchemaType<typeof Secret>;

const Options = schema(
  {
    mode: t.string<Mode>().default("classic"),
    cards: t.uint8().default(CARDS.standard),
    pace: t.float64().default(1),
    patient: t.boolean().default(false),
  },
  "Options",
);

export const GuessState = schema(
  {
    stage: t.string<Stage | "">().default(""),
    cardNumber: t.uint8().default(0),
    card: t.ref(Card),
    /** How many have answered in this stage, and for how many it still waits. */
    answered: t.uint8().default(0),
    awaited: t.uint8().default(0),
    owners: t.array("string"),
    votes: t.map("string"),
    impostor: text(),
    prompt: t.string<Prompt | "">().default(""),
    answers: t.map("string"),
    coin: t.string<Side | "">().default(""),
    calls: t.map("string"),
    /** How many players had shared something when no round was running. In a round it would point to owners. */
    sharers: t.uint8().default(0),
    secrets: t.map(Secret).view(),
    ...sessionFields,
    options: t.ref(Options),
  },
  "GuessState",
);
export type GuessState = SchemaType<typeof GuessState>;
