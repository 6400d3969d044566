import assert from "node:assert/strict";
import fc from "fast-check";
import { pino } from "pino";
import { startTestServer } from "../support/server.ts";

const PLENTY = 1_000_000;
/** What the SDK prints, on the client's side, for a join that the room refuses. */
const REFUSED_JOIN = /^Room connection was closed unexpectedly \(4002\)/;

/** A server of our own on loopback, watched for all that no input may cause. */
export class Target {
  /** Messages that the server is known to have handled, by kind. */
  readonly handled = {};
  /** The announcements that witnesses got. They show how far a run got. */
  readonly witnessed = new Set();
  readonly #faults = [];
  readonly #console = { warn: console.warn, error: console.error };
  readonly #note = (...fault) => void this.#faults.push(fault);
  #server;

  /** One address plays everyone, so its quotas are raised. The limits of each socket stay as they are. */
  static async start(legacyMode) {
    const target = new Target();
    target.#server = await startTestServer({
      legacyMode,
      retroSnake: "on",
      log: pino({ level: "error" }, { write: target.#note }),
      maxRooms: PLENTY,
      maxSocketsPerAddress: PLENTY,
      maxSessionsPerMinute: PLENTY,
      maxWrongCodesPerMinute: PLENTY,
    });
    // The state's decoder complains to the console.
    console.error = target.#note;
    console.warn = (...parts) => REFUSED_JOIN.test(parts[0]) || target.#note(...parts);
    process.on("uncaughtException", target.#note).on("unhandledRejection", target.#note);
    return target;
  }

  get url() {
    return this.#server.url;
  }

  get port() {
    return this.#server.port;
  }

  count(kind, messages = 1) {
    this.handled[kind] = (this.handled[kind] ?? 0) + messages;
  }

  /** Checks a property in several lanes at once, as a case spends most of its time waiting for the next step. */
  async check({ cases, run }, { seed, lanes, runs }) {
    const property = fc.asyncProperty(cases, async (sample) => {
      await run(this, sample);
      assert.deepEqual(this.#faults.splice(0), []);
    });
    const outcomes = await Promise.allSettled(
      Array.from({ length: lanes }, (_, lane) =>
        fc.assert(property, { seed: seed + lane, numRuns: runs, endOnFailure: true, unbiased: true }),
      ),
    );
    const failure = outcomes.find(({ status }) => status === "rejected");
    if (!failure) return;
    // A counterexample has hundreds of messages. Its seed brings it back, and the cause says what broke.
    const { message, cause } = failure.reason;
    throw new Error(message.split("\nCounterexample")[0], { cause });
  }

  async stop() {
    await this.#server.stop();
    Object.assign(console, this.#console);
    process.off("uncaughtException", this.#note).off("unhandledRejection", this.#note);
    assert.deepEqual(this.#faults, []);
  }
}
