import { useState } from "preact/hooks";
import { recall, remember } from "../../../../web/storage.ts";

/** One of `choices`, or none, which this tab keeps through a reload. */
export function useBoardMemory<Choice extends string>(name: string, choices: readonly Choice[]) {
  const key = `hippo.board.${name}`;
  const [choice, setChoice] = useState(() => choices.find((each) => each === recall("sessionStorage", key)));
  const choose = (next: Choice | undefined) => {
    remember("sessionStorage", key, next);
    setChoice(next);
  };
  return [choice, choose] as const;
}
