import { spawn, type ChildProcess, type Serializable } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const START_MS = 60_000;
const KEPT_OUTPUT = 4000;

/** A Node program of ours that listens on loopback. It runs in a folder of its own, with only the settings given. */
export class ServerProcess {
  static readonly #running = new Set<ServerProcess>();
  readonly #child: ChildProcess;
  readonly #ended: Promise<unknown>;
  readonly #listening = Promise.withResolvers<URL>();
  #output = "";
  /** How many lines it has logged at the level of an error. */
  loggedErrors = 0;

  constructor(
    nodeArguments: string[],
    env: Record<string, string> = {},
    readonly folder = mkdtempSync(join(tmpdir(), "hippo-load-")),
  ) {
    this.#child = spawn(process.execPath, nodeArguments, {
      cwd: this.folder,
      env,
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    this.#ended = once(this.#child, "close");
    for (const stream of [this.#child.stdout, this.#child.stderr])
      stream?.setEncoding("utf8").on("data", this.#hear);
    process.once("exit", this.#clearAway);
    ServerProcess.#running.add(this);
  }

  /** Stops those that this program has started and left running. */
  static async stopAll(): Promise<void> {
    await Promise.all(Array.from(ServerProcess.#running, (server) => server.stop()));
  }

  /** The last of what it has printed. */
  get output(): string {
    return this.#output;
  }

  get isRunning(): boolean {
    return this.#child.exitCode === null && this.#child.signalCode === null;
  }

  async url(): Promise<URL> {
    const patience = setTimeout(() => this.#child.kill("SIGKILL"), START_MS);
    try {
      return await this.#unlessEnded(this.#listening.promise);
    } finally {
      clearTimeout(patience);
    }
  }

  /** One question at a time. */
  async ask(question: Serializable): Promise<unknown> {
    this.#child.send(question, () => undefined);
    const answer: unknown[] = await this.#unlessEnded(once(this.#child, "message"));
    return answer[0];
  }

  /** Nothing of it is kept, so it gets no time to save. */
  async stop(): Promise<void> {
    await this.kill();
    this.#clearAway();
  }

  /** Leaves its folder, for the next process. */
  async kill(): Promise<void> {
    this.#child.kill("SIGKILL");
    await this.#ended;
    process.off("exit", this.#clearAway);
    ServerProcess.#running.delete(this);
  }

  #unlessEnded<Result>(result: Promise<Result>): Promise<Result> {
    const failure = this.#ended.then(() => Promise.reject(new Error(`The server ended:\n${this.#output}`)));
    return Promise.race([result, failure]);
  }

  readonly #hear = (text: string): void => {
    this.#output = (this.#output + text).slice(-KEPT_OUTPUT);
    this.loggedErrors += text.match(/"level":[56]0/g)?.length ?? 0;
    const port = /"port":(\d+),"msg":"listening"/.exec(this.#output)?.[1];
    if (port) this.#listening.resolve(new URL(`http://127.0.0.1:${port}`));
  };

  readonly #clearAway = (): void => {
    this.#child.kill("SIGKILL");
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  };
}
