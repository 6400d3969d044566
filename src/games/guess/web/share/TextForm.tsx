import { useState } from "preact/hooks";
import { MAX_TEXT_LENGTH } from "../../vocabulary.ts";

interface Props {
  label: string;
  action: string;
  busy?: boolean;
  onSubmit: (text: string) => void;
}

export function TextForm({ label, action, busy, onSubmit }: Props) {
  const [text, setText] = useState("");
  return (
    <form
      class="guess-form"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(text);
      }}
    >
      <label>
        {label}
        <input
          dir="auto"
          value={text}
          maxLength={MAX_TEXT_LENGTH}
          autofocus
          autocomplete="off"
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      <button class="button go" disabled={busy === true || !text.trim()}>
        {action}
      </button>
    </form>
  );
}
