// Fetches a Node at install if one is needed, so that the first start needs no network. If it cannot, that start tries again.
import { chooseNode } from "./choose-node.js";

await chooseNode();
