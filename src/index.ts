export { HippoRoom } from "./room/HippoRoom.ts";
export { startServer, type RunningServer, type ServerOptions } from "./server.ts";
