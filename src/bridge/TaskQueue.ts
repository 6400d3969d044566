import { MESSAGE_BURST } from "../door/limits.ts";
import { Refusal } from "../protocol/errors.ts";

/** One that has to wait returns a promise. */
type Task = () => unknown;

/** Runs one socket's tasks in order. Most end at once; while one has to wait, the next ones queue. */
export class TaskQueue {
  readonly #waiting: Task[] = [];
  #busy = false;
  #overflowed = false;

  constructor(private readonly refuse: (error: unknown) => void) {}

  run(task: Task): void {
    if (!this.#busy) {
      this.#start(task);
    } else if (this.#waiting.length < MESSAGE_BURST) {
      this.#waiting.push(task);
    } else if (!this.#overflowed) {
      this.#overflowed = true;
      this.refuse(new Refusal("RATE_LIMITED", `At most ${MESSAGE_BURST} messages may wait for an answer`));
    }
  }

  /** For what must not be dropped or wait behind messages. */
  runNext(task: Task): void {
    if (this.#busy) this.#waiting.unshift(task);
    else this.#start(task);
  }

  /** For the socket's end, after the messages that came before it. */
  runLast(task: Task): void {
    if (this.#busy) this.#waiting.push(task);
    else this.#start(task);
  }

  #start(task: Task): "done" | "pending" {
    try {
      const pending = task();
      if (!(pending instanceof Promise)) return "done";
      this.#busy = true;
      void pending.catch(this.refuse).then(() => this.#resume());
      return "pending";
    } catch (error) {
      this.refuse(error);
      return "done";
    }
  }

  #resume(): void {
    this.#busy = false;
    let task = this.#waiting.shift();
    while (task && this.#start(task) === "done") task = this.#waiting.shift();
    this.#overflowed &&= this.#waiting.length > 0;
  }
}
