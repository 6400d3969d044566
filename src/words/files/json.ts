// Board files are often not as their format says, so every value is taken for what it is.

export type Fields = Partial<Record<string, unknown>>;

export function fieldsOf(value: unknown): Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? value : {};
}

export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** An id may be a number in one place and a string in another. */
export function idOf(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** Undefined for text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Gives the means to decode a picture that is written into a board as a data URL. */
export function inlineImage(url: unknown): (() => Uint8Array<ArrayBuffer>) | undefined {
  if (typeof url !== "string" || !url.startsWith("data:")) return undefined;
  return () => {
    const start = url.indexOf(",") + 1;
    if (!url.slice(0, start).includes(";base64"))
      return new TextEncoder().encode(decodeURIComponent(url.slice(start)));
    return Uint8Array.from(atob(url.slice(start)), (byte) => byte.charCodeAt(0));
  };
}

/** Whether two language tags, such as `de` and `de_AT`, are of one language. */
export function isSameLanguage(one: string, other: string): boolean {
  const base = (tag: string) => tag.toLowerCase().replace(/[-_].*/, "");
  return base(one) === base(other);
}
