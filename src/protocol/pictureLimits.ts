/** What a host may upload. The page shrinks each picture until it fits. */
export const PICTURE_LIMITS = {
  bytes: 128 * 1024,
  /** The longer side, in pixels. */
  side: 1024,
  /** Two full sets of words, so that a new set can be uploaded while the old one is in use. */
  perSession: 224,
  bytesInAll: 512 * 1024 * 1024,
} as const;
