import { SnakeAvatar } from "./SnakeAvatar.tsx";
import "../style/parade.css";

/** The picture above the game's name. */
export function Parade() {
  return (
    <div class="snake-parade">
      {(["blue", "red", "green", "yellow", "purple"] as const).map((color) => (
        <SnakeAvatar key={color} color={color} />
      ))}
    </div>
  );
}
