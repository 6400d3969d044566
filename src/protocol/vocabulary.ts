/** The roles that every game has. A game adds its own playing roles. */
export const SHARED_ROLES = ["Presenter", "Spectator", "pending"] as const;
export type Role = string;

/** In the order in which free ones are handed out. */
export const COLORS = ["brown", "red", "purple", "green", "blue", "orange", "yellow", "pink"] as const;
export type Color = (typeof COLORS)[number];

/** One for each seat of a full session, in the order in which they are handed out. None is an insult. */
export const FACES =
  "🦊 🐼 🐸 🦁 🐧 🐰 🐙 🦉 🐯 🐨 🦋 🐬 🦄 🐢 🐝 🐶 🐱 🦒 🦓 🐞 🦜 🦔 🐻 🦀 🐠 🦩 🦕 🐴 🐹 🦚 🦦 🐥 🦘 🦌 🐺 🦢 🐲 🚀 🌈 🌻".split(
    " ",
  );

export const REACTIONS = ["👍", "👏", "😂", "😮", "❤️", "🎉", "🤔", "⭐"] as const;
export type Reaction = (typeof REACTIONS)[number];

export type Phase = "lobby" | "playing" | "paused" | "over";
