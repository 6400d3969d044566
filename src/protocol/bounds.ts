/** In Unicode code points. */
export const MAX_NAME_LENGTH = 64;
export const MAX_PEOPLE = 40;
export const CODE_LENGTH = 5;

/** Every round advances in steps of this length. */
export const STEP_MS = 50;
export const ROUND_SECONDS = { min: 1, max: 900, standard: 180 } as const;
export const PACE = { min: 0.25, max: 1.5 } as const;
