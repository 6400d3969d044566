import { useState } from "preact/hooks";
import { askHistory, problemOf } from "./historyApi.ts";
import { problemText } from "./Loaded.tsx";
import { t } from "./texts.ts";

/** Deletes after asking, and keeps a line that says how it is going. Without a class key it does so as the admin. */
export function useDeleting(classKey?: string) {
  const [status, setStatus] = useState("");

  async function askAndDelete(path: string, texts: { question: string; done: string }): Promise<boolean> {
    if (!confirm(texts.question)) return false;
    setStatus(t("history.deleting"));
    try {
      await askHistory(path, { method: "DELETE", seatToken: classKey });
    } catch (error) {
      setStatus(`${t("history.notDeleted")} ${problemText(problemOf(error))}`);
      return false;
    }
    setStatus(texts.done);
    return true;
  }

  return { status, askAndDelete };
}
