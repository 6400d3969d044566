import { pictureBlob } from "./pictureBlob.ts";

/** In pixels. Even as a PNG of pure noise, a picture of this size is within the limit on an upload. */
const LONGEST_SIDE = 176;

/** Draws a picture small. Only its pixels come along: no script, and no camera data. */
export async function redraw(url: string): Promise<HTMLCanvasElement> {
  const image = new Image();
  image.src = url;
  await image.decode();
  // An SVG may have no size of its own.
  const [width, height] = [image.naturalWidth || LONGEST_SIDE, image.naturalHeight || LONGEST_SIDE];
  const scale = LONGEST_SIDE / Math.max(width, height);
  const canvas = document.createElement("canvas");
  canvas.width = Math.max(1, Math.round(width * scale));
  canvas.height = Math.max(1, Math.round(height * scale));
  const context = canvas.getContext("2d");
  if (!context) throw new Error("The browser has no canvas to spare");
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}

/** A photo as a small data URL: WebP, or PNG where the browser cannot write that. Undefined if it is no picture. */
export async function shrinkPhoto(photo: Blob): Promise<string | undefined> {
  const url = URL.createObjectURL(pictureBlob(new Uint8Array(await photo.arrayBuffer())));
  try {
    return (await redraw(url)).toDataURL("image/webp", 0.85);
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(url);
  }
}

export function bytesOf(dataUrl: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(dataUrl.slice(dataUrl.indexOf(",") + 1)), (byte) => byte.charCodeAt(0));
}
