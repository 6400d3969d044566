import { urlOf } from "../base.ts";

/** The name of an emoji's file, as scripts/page/emoji.js writes them. One picture serves all skin tones. */
function emojiFile(emoji: string): string {
  const signs = Array.from(emoji.replace(/\p{Emoji_Modifier}|\p{Variation_Selector}/gu, ""));
  return `emoji/${signs.map((sign) => sign.codePointAt(0)?.toString(16)).join("-")}.svg`;
}

export function isEmoji(picture: string): boolean {
  return !/^(pictures\/|data:)/.test(picture);
}

/** Where to load a word's picture: an emoji, an upload, or a photo that is still on this device. */
export function pictureUrl(picture: string): string {
  if (picture.startsWith("data:")) return picture;
  return urlOf(isEmoji(picture) ? emojiFile(picture) : picture);
}
