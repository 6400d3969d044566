import { DIRECTIONS, type Direction } from "../../vocabulary.ts";

/** It points the same way in every language, as the board does. */
export function Arrow({ direction }: { direction: Direction }) {
  return (
    <svg class="sign snake-arrow" viewBox="-12 -12 24 24" aria-hidden="true">
      <path d="M0 8V-8M-7-1l7-7 7 7" transform={`rotate(${90 * DIRECTIONS.indexOf(direction)})`} />
    </svg>
  );
}
