// A process of its own, so that its work delays no bystander's clock. It takes a port, the bystanders' code and
// a pattern of names, only ever calls loopback, and ends with its parent.
import { setTimeout as delay } from "node:timers/promises";
import { PROTOCOLS } from "../clients/Client.ts";
import { httpMischief } from "./httpMischief.ts";
import type { Mischief, Outcomes } from "./Mischief.ts";
import { socketMischief } from "./socketMischief.ts";

/** Before one that was thrown out comes back. */
const RETURN_MS = 250;

function keepUp(mischief: Mischief): Record<string, number> {
  const tally: Record<string, number> = {};
  const note = (outcome: string) => (tally[outcome] = (tally[outcome] ?? 0) + 1);
  let lives = 0;
  async function repeat(): Promise<never> {
    for (;;) {
      await mischief.commit(note, lives++).catch(() => note("turned away"));
      await delay(RETURN_MS);
    }
  }
  for (let copy = 0; copy < mischief.copies; copy++) void repeat();
  return tally;
}

const [port = "", bystanders = "", only = ""] = process.argv.slice(2);
const server = new URL(`http://127.0.0.1:${Number(port)}`);
const all = [
  ...PROTOCOLS.flatMap((protocol) => socketMischief(server, protocol, bystanders)),
  ...httpMischief(server),
];
const chosen = all.filter(({ name }) => new RegExp(only).test(name));
const outcomes: Outcomes = Object.fromEntries(chosen.map((mischief) => [mischief.name, keepUp(mischief)]));

process.on("message", () => process.send?.(outcomes)).on("disconnect", () => process.exit());
process.send?.("started");
