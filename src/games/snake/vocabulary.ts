export const SNAKE_ROLES = { Player: { seats: 8, hasScore: true, needsColor: true } };

/** In clockwise order. */
export const DIRECTIONS = ["up", "right", "down", "left"] as const;
export type Direction = (typeof DIRECTIONS)[number];
export const TURNS = [...DIRECTIONS, "clockwise", "anticlockwise"] as const;
export type Turn = (typeof TURNS)[number];

export const HELPS = ["none", "wait", "step"] as const;
export type Help = (typeof HELPS)[number];
export const WALLS = ["solid", "wrap"] as const;
export type Walls = (typeof WALLS)[number];
export const ENDINGS = ["timed", "crash"] as const;
export type Ending = (typeof ENDINGS)[number];

/** What a head ran into. */
export type CrashCause = "wall" | "self" | "snake";

export const SIZE = { min: 7, max: 40, standard: 20 } as const;
export const MOVE_MS = { min: 100, max: 2000, standard: 300 } as const;
export const START_LENGTH = 3;
