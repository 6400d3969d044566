export type { HippoState } from "./game/state.ts";
export type { ClientMessages, JoinOptions } from "./protocol/commands.ts";
export type { ServerMessages } from "./protocol/moments.ts";
