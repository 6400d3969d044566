import { withoutDirections } from "../loading/catalogue.ts";

/** A name or a word from a stored round, which neither turns its neighbours round nor gets translated. */
export function StoredName({ name }: { name: string }) {
  return <bdi translate={false}>{withoutDirections(name)}</bdi>;
}
