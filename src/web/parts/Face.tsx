import { Hippo } from "../art/Hippo.tsx";
import { Picture } from "../art/Picture.tsx";
import { PICTURES } from "../art/pictures.ts";
import { RolePicture } from "../art/RolePicture.tsx";
import type { Person } from "../session/view.ts";
import { words } from "../words.ts";

/** A person's picture, marked if they are a bot or have dropped. */
export function Face({ of: person }: { of: Person }) {
  return (
    <span class="face">
      {person.role === "Hippo Player" ? <Hippo color={person.color} /> : <RolePicture of={person.role} />}
      {person.bot && <Picture src={PICTURES.robot} label={words.bot} kind="badge" />}
      {!person.connected && <Picture src={PICTURES.asleep} label={words.away} kind="badge" />}
    </span>
  );
}

/** A name may be long, and may run from right to left. */
export function Name({ children }: { children: string }) {
  return <bdi class="name">{children}</bdi>;
}
