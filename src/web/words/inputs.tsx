import { Picture } from "../art/Picture.tsx";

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
  return (
    <label class="button file-button">
      <Picture src={picture} />
      {label}
      <input
        type="file"
        accept={accept}
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onFile(file);
          // So that the same file can be chosen again.
          currentTarget.value = "";
        }}
      />
    </label>
  );
}
