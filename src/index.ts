export { HippoRoom } from "./games/hippo/HippoRoom.ts";
export { startServer, type RunningServer, type ServerOptions } from "./server.ts";
