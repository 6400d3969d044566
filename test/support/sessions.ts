import { matchMaker } from "@colyseus/core";

export async function isValid(server, code) {
  return (await (await fetch(`${server.url}/api/sessions/${code}`)).json()).isValid;
}

/** The server's own state of a room, for a server in this process. */
export function serverState(code) {
  return matchMaker.getLocalRoomById(code).state;
}
