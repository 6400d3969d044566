export { HippoRoom } from "./room/HippoRoom.ts";
