import type { Color } from "../../protocol/vocabulary.ts";

/** Each colour's strong shade, then its pale one. Grey is for a free seat, or a player who has gone. */
export const SHADES: Record<Color | "", [string, string]> = {
  brown: ["#a9744f", "#d3a47e"],
  red: ["#ef5350", "#ff9a8e"],
  purple: ["#9b6fdc", "#c6a8f3"],
  green: ["#4cb565", "#93dc98"],
  blue: ["#4490ea", "#93c4fa"],
  orange: ["#fb8c2e", "#ffc182"],
  yellow: ["#f7cb2d", "#ffe88c"],
  pink: ["#f78fbd", "#ffc6de"],
  "": ["#a3a7b5", "#cdd0da"],
};
