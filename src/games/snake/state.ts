import { schema, t, type SchemaType } from "@colyseus/schema";
import { optionFields, roundFields, sessionFields } from "../../session/state.ts";
import { Cells } from "./Cells.ts";
import { MOVE_MS, SIZE, type Direction, type Ending, type Help, type Walls } from "./vocabulary.ts";

export const Snake = schema(
  {
    /** Cell numbers, tail first, so that a move is one `shift` and one `push`. It is empty off the board. */
    body: t.array("uint16").default(() => new Cells()),
    direction: t.string<Direction>().default("right"),
    alive: t.boolean().default(false),
    /** Only its player and the presenter have this in their view. */
    help: t.string<Help>().default("none").view(),
  },
  "Snake",
);
export type Snake = SchemaType<typeof Snake>;

const Options = schema(
  {
    size: t.uint8().default(SIZE.standard),
    stepMs: t.uint16().default(MOVE_MS.standard),
    walls: t.string<Walls>().default("solid"),
    speedUp: t.boolean().default(false),
    ending: t.string<Ending>().default("timed"),
    roundSeconds: optionFields.roundSeconds,
    countdown: t.uint8().default(0),
  },
  "Options",
);

const RoundInfo = schema(
  {
    ...roundFields,
    /** The time between two moves by now. Only `speedUp` makes it differ from the option. */
    stepMs: t.uint16().default(MOVE_MS.standard),
    /** Whether the snakes have filled the board. */
    won: t.boolean().default(false),
  },
  "RoundInfo",
);

export const SnakeState = schema(
  {
    ...sessionFields,
    options: t.ref(Options),
    round: t.ref(RoundInfo),
    /** One for each player, by name, from the lobby on. */
    snakes: t.map(Snake),
    foods: t.array("uint16").default(() => new Cells()),
    moves: t.uint32().default(0),
  },
  "SnakeState",
);
export type SnakeState = SchemaType<typeof SnakeState>;
