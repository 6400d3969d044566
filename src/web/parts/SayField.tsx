import { useState } from "preact/hooks";
import { t } from "../texts.ts";

const MOST_CHARACTERS = 500;

/** For a talker that types like a keyboard. Enter sends the sentence, and the field stays ready for the next. */
export function SayField({
  session,
}: {
  session: { sendWhenOnline(type: "SAY", payload: { text: string }): void };
}) {
  const [text, setText] = useState("");
  return (
    <form
      class="say-field"
      data-aside
      onSubmit={(event) => {
        event.preventDefault();
        if (text.trim()) session.sendWhenOnline("SAY", { text });
        setText("");
      }}
    >
      <input
        dir="auto"
        value={text}
        maxLength={MOST_CHARACTERS}
        aria-label={t("say.label")}
        placeholder={t("say.label")}
        autocomplete="off"
        spellcheck={false}
        enterkeyhint="send"
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <button class="button" disabled={!text.trim()}>
        {t("say.send")}
      </button>
    </form>
  );
}
