import { useEffect } from "preact/hooks";
import { useDevice } from "../../../web/access/Device.ts";
import { useBoardSounds } from "./board/useBoardSounds.ts";
import { OWN_HELP } from "./settings.ts";
import { watchKeys } from "./steering/inputs.ts";
import type { InSnakeSession } from "./view.ts";

/** What goes on beside every screen: sounds, the host's keys, and the help that this device remembers. */
export function Companion({ session, view }: InSnakeSession): null {
  const { preferences } = useDevice();
  const { board, mayHost, phase, inRound } = view;
  useBoardSounds(session, board);

  const hasSnake = board.own !== undefined;
  useEffect(() => {
    const help = preferences.get(OWN_HELP);
    if (board.own?.help === "none" && help !== "none") session.sendWhenOnline("SET_HELP", { help });
  }, [hasSnake, session, preferences]);

  useEffect(() => {
    if (!mayHost || phase === "lobby") return undefined;
    return watchKeys({
      KeyP: inRound ? () => session.send(phase === "paused" ? "RESUME_GAME" : "PAUSE_GAME", {}) : undefined,
      KeyN: () => {
        session.send("RESET_GAME", {});
        session.send("START_GAME", {});
      },
    });
  }, [mayHost, phase, inRound, session]);
  return null;
}
