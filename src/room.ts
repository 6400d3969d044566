export { GuessRoom } from "./games/guess/GuessRoom.ts";
export { HippoRoom } from "./games/hippo/HippoRoom.ts";
export { SnakeRoom } from "./games/snake/SnakeRoom.ts";
