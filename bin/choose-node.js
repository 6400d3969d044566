import { fetchNode } from "./fetch-node.js";
import { cachedNode, removeAbandonedDownloads } from "./node-cache.js";
import { executable, isNewEnough, isUsableNode, OLDEST_NODE, onPath } from "./programs.js";

/**
 * The path of a Node that can run the server: this one, another on PATH, one fetched earlier, or one fetched now.
 * Where there is none to be had, it says why and what to do, and resolves with undefined.
 */
export async function chooseNode() {
  if (isNewEnough(process.version)) return process.execPath;
  removeAbandonedDownloads();
  const atHand = onPath(executable("node")).find(isUsableNode) ?? cachedNode();
  if (atHand) return atHand;

  console.error(`hippo-server needs Node ${OLDEST_NODE} or later, and this is ${process.version}.`);
  try {
    return await fetchNode();
  } catch (error) {
    console.error(
      `No newer Node could be fetched. Install Node ${OLDEST_NODE} or later, or start once with a connection ` +
        `to the internet.\n${error.message.replace(/^/gm, "  ")}`,
    );
    return undefined;
  }
}

export async function requireNode() {
  return (await chooseNode()) ?? process.exit(1);
}
