/** Browsers know every kind of picture by its content but SVG, and a file's stated type is often wrong. */
export function pictureBlob(bytes: Uint8Array<ArrayBuffer>): Blob {
  const isSvg = /^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 100)));
  return new Blob([bytes], { type: isSvg ? "image/svg+xml" : "image/png" });
}
