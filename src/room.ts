export { HippoRoom } from "./games/hippo/HippoRoom.ts";
export { SnakeRoom } from "./games/snake/SnakeRoom.ts";
