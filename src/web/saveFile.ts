/** Safari asks first, and reads the file only after the answer. */
const KEEP_FILE_MS = 60_000;

/** Hands the browser a file to download. */
export function saveFile(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_FILE_MS);
}
