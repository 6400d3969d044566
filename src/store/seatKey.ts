import { hash } from "node:crypto";

/** All that is kept of a seat token, so that a copy of the database lets nobody take a seat. */
export function seatKeyOf(seatToken: string): string {
  return hash("sha256", seatToken);
}
