import { signal } from "@preact/signals";

/** Whether the media query matches, from now on. */
export function mediaSignal(query: string) {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => (matches.value = media.matches));
  return matches;
}
