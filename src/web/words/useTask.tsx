import { useState } from "preact/hooks";
import { LIMIT_OF, UnreadableFile } from "../../words/files/problems.ts";
import { WordsRefused } from "./sendWords.ts";
import { t } from "./texts.ts";

type Status = { share: number } | { done: string } | { problem: string } | undefined;

function describe(error: unknown, otherwise: string): string {
  if (error instanceof WordsRefused) return t("notTaken", { reason: error.message });
  if (!(error instanceof UnreadableFile)) return otherwise;
  return t(`refused.${error.refusal}`, { limit: LIMIT_OF[error.refusal] ?? 0 });
}

/** Runs what takes a while and may fail. `status` shows its progress, and then what it returned or why it failed. */
export function useTask() {
  const [status, setStatus] = useState<Status>();
  function run(work: (onProgress: (share: number) => void) => Promise<unknown>, failed = t("failed")): void {
    setStatus({ share: 0 });
    work((share) => setStatus({ share })).then(
      (done) => setStatus(typeof done === "string" ? { done } : undefined),
      (error: unknown) => setStatus({ problem: describe(error, failed) }),
    );
  }
  return {
    run,
    busy: status !== undefined && "share" in status,
    status: (
      <div class="words-status" role="status">
        {status && "share" in status && <progress value={status.share} aria-label={t("working")} />}
        {status && "done" in status && status.done}
        {status && "problem" in status && <p class="words-problem">{status.problem}</p>}
      </div>
    ),
  };
}
