import { useRef } from "preact/hooks";
import { Button } from "../parts/Button.tsx";

interface TextProps {
  label: string;
  value?: string;
  maxLength?: number;
  onChange: (value: string) => void;
}

export function TextField({ label, value = "", maxLength, onChange }: TextProps) {
  return (
    <label class="words-field">
      {label}
      <input
        dir="auto"
        value={value}
        maxLength={maxLength}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

interface FileProps {
  label: string;
  picture: string;
  accept?: string;
  onFile: (file: File) => void;
}

export function FileButton({ label, picture, accept, onFile }: FileProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button picture={picture} onPress={() => input.current?.click()}>
        {label}
      </Button>
      <input
        ref={input}
        type="file"
        accept={accept}
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onFile(file);
          // So that the same file can be chosen again.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
