export { HippoRoom } from "./games/hippo/HippoRoom.ts";
