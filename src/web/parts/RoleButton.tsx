import type { Role } from "../../protocol/vocabulary.ts";
import { RolePicture } from "../art/RolePicture.tsx";
import { words } from "../words.ts";
import { Button } from "./Button.tsx";

export type ChosenRole = Exclude<Role, "pending">;

export function RoleButton({
  of: role,
  full,
  onPress,
}: {
  of: ChosenRole;
  full?: boolean;
  onPress: () => void;
}) {
  return (
    <Button kind="tile" disabled={full} onPress={onPress}>
      <RolePicture of={role} />
      <b>{words.roles[role]}</b> <small>{full ? words.join.full : words.join.hints[role]}</small>
    </Button>
  );
}
