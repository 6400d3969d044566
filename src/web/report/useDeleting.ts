import { useState } from "preact/hooks";
import { askHistory, problemOf } from "./historyApi.ts";
import { problemText } from "./Loaded.tsx";
import { t } from "./texts.ts";

/** Deletes after asking, and keeps a line that says how it is going. Without a class key it does so as the admin. */
export function useDeleting(classKey?: string) {
  const [news, setNews] = useState("");

  async function askAndDelete(path: string, texts: { question: string; done: string }): Promise<boolean> {
    if (!confirm(texts.question)) return false;
    setNews(t("history.deleting"));
    try {
      await askHistory(path, { method: "DELETE", seatToken: classKey });
    } catch (error) {
      setNews(`${t("history.notDeleted")} ${problemText(problemOf(error))}`);
      return false;
    }
    setNews(texts.done);
    return true;
  }

  return { news, askAndDelete };
}
