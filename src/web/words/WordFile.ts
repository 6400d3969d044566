import { UnreadableFile } from "../../words/files/problems.ts";
import { urlOf } from "../base.ts";
import type { Answer, Contents, OfferedBoard, Question } from "./readerWorker.ts";

/** A file that is read in a worker, so that the page never waits for it. */
export class WordFile {
  readonly #worker = new Worker(urlOf("word-reader.js"));
  /** The worker answers in the order in which it is asked. */
  readonly #waiting: { resolve: (result: never) => void; reject: (error: Error) => void }[] = [];

  constructor(onProgress: (share: number) => void) {
    this.#worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if ("progress" in data) onProgress(data.progress);
      else if ("refusal" in data) this.#waiting.shift()?.reject(new UnreadableFile(data.refusal));
      else this.#waiting.shift()?.resolve(data.result as never);
    };
    this.#worker.onerror = () => this.#waiting.shift()?.reject(new Error("The reader failed"));
  }

  open(file: Blob, language: string): Promise<Contents> {
    return this.#ask({ file, language });
  }

  board(index: number): Promise<OfferedBoard> {
    return this.#ask({ board: index });
  }

  /** What has been asked is then never answered. */
  close(): void {
    this.#worker.terminate();
  }

  #ask<Result>(question: Question): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      this.#worker.postMessage(question);
    });
  }
}
