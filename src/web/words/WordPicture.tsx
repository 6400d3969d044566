import { useState } from "preact/hooks";
import { isEmoji, pictureUrl } from "./pictureUrl.ts";

interface Props {
  /** An emoji, or an upload's path. Nothing is drawn for "". */
  picture?: string;
  /** For a picture that does not stand beside its word. */
  label?: string;
  kind?: string;
}

/** For the few emoji that we have no picture of, such as flags, the device draws its own. */
function drawnByDevice(emoji: string): string {
  const text = emoji.replace(/[&<]/g, "");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><text x="16" y="25" font-size="25" text-anchor="middle">${text}</text></svg>`;
  return `data:image/svg+xml,${svg.replace(/[%#]/g, encodeURIComponent)}`;
}

/** An `img.picture`, like `Picture`. Each emoji is a small file of its own, so only those in use are loaded. */
export function WordPicture({ picture = "", label = "", kind = "" }: Props) {
  const [missing, setMissing] = useState("");
  if (picture === "") return null;
  return (
    <img
      class={`picture ${kind}`}
      src={missing === picture && isEmoji(picture) ? drawnByDevice(picture) : pictureUrl(picture)}
      alt={label}
      draggable={false}
      onError={() => setMissing(picture)}
    />
  );
}
