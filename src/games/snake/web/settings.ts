import type { GameSetting } from "../../../web/access/Preferences.ts";
import { HELPS, type Help } from "../vocabulary.ts";

/** What a single switch does: it takes the lit arrow of a ring, or it turns clockwise. */
export const ONE_SWITCH: GameSetting<"ring" | "clockwise"> = {
  key: "snakeSwitch",
  values: ["ring", "clockwise"],
  standard: "ring",
};

/** Whether a round has a field for a talker that types like a keyboard. */
export const TYPING: GameSetting<boolean> = { key: "snakeTyping", values: [false, true], standard: false };

/** The help that was last chosen on this device. */
export const OWN_HELP: GameSetting<Help> = { key: "snakeHelp", values: HELPS, standard: "none" };
