export type { ClientMessages, JoinOptions, ServerMessages } from "./games/hippo/messages.ts";
export type { HippoState } from "./games/hippo/state.ts";
