import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { problemOf, type Problem } from "./historyApi.ts";
import { t } from "./texts.ts";

interface Props<Value> {
  load: () => Promise<Value>;
  /** It loads again when one of these changes, and shows the old value meanwhile, so that focus stays put. */
  inputs: unknown[];
  children: (value: Value) => ComponentChildren;
}

export function Loaded<Value>({ load, inputs, children }: Props<Value>) {
  const [outcome, setOutcome] = useState<{ value: Value } | { problem: Problem }>();
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    let wanted = true;
    void load()
      .then(
        (value) => ({ value }),
        (error: unknown) => ({ problem: problemOf(error) }),
      )
      .then((result) => {
        if (wanted) setOutcome(result);
      });
    return () => {
      wanted = false;
    };
  }, [...inputs, attempt]);

  if (!outcome) return <p role="status">{t("history.loading")}</p>;
  if ("value" in outcome) return <>{children(outcome.value)}</>;
  const tryAgain = () => {
    setOutcome(undefined);
    setAttempt(attempt + 1);
  };
  return (
    <div class="sheet-notice">
      <p role="alert">{problemText(outcome.problem)}</p>
      <button type="button" class="button" onClick={tryAgain}>
        {t("history.tryAgain")}
      </button>
    </div>
  );
}

export function problemText(problem: Problem): string {
  return t(`history.problems.${problem}`);
}
