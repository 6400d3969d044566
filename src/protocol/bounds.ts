/** In Unicode code points. */
export const MAX_NAME_LENGTH = 64;
export const MAX_PEOPLE = 40;
export const SEATS_BY_ROLE = {
  Presenter: 1,
  "AAC User": 1,
  "Hippo Player": 4,
  Spectator: MAX_PEOPLE,
  pending: MAX_PEOPLE,
} as const;

export const CODE_LENGTH = 5;

export const ROUND_SECONDS = { min: 1, max: 900, standard: 180 } as const;
export const PACE = { min: 0.25, max: 1.5 } as const;
export const MIN_FOODS = 2;
