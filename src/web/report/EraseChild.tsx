import { useState } from "preact/hooks";
import { childPath } from "./historyApi.ts";
import { t } from "./texts.ts";
import { useDeleting } from "./useDeleting.ts";
import "./lists.css";

/** Erases a child from the class with this key or, without one, from all. */
export function useErasing(classKey?: string) {
  const { status, askAndDelete } = useDeleting(classKey);
  const erase = (name: string) =>
    askAndDelete(`${classKey ? "/class" : ""}${childPath(name)}`, {
      question: t(classKey ? "erase.confirmInClass" : "erase.confirmInAll", { name }),
      done: t("erase.done", { name }),
    });
  return { status, erase };
}

/** By a typed name, as a child who never finished a round is in no list. */
export function EraseChild({ classKey, onErased }: { classKey?: string; onErased: () => void }) {
  const [name, setName] = useState("");
  const { status, erase } = useErasing(classKey);

  async function submit(event: Event) {
    event.preventDefault();
    if (!(await erase(name))) return;
    setName("");
    onErased();
  }

  return (
    <section class="sheet-card">
      <h2>{t("erase.title")}</h2>
      <p>{t("erase.hint")}</p>
      <form class="sheet-actions" onSubmit={(event) => void submit(event)}>
        <label>
          {t("erase.name")}
          <input
            value={name}
            onInput={(event) => setName(event.currentTarget.value)}
            size={12}
            dir="auto"
            required
            pattern=".*\S.*"
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
          />
        </label>
        <button type="submit" class="button">
          {t("erase.button")}
        </button>
      </form>
      <p role="status">{status}</p>
    </section>
  );
}
