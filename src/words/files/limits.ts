const MB = 2 ** 20;

export const FILE_LIMITS = {
  bytes: 200 * MB,
  boards: 2000,
  /** All that an archive unpacks to, and any one file in it. */
  unpackedBytes: 1000 * MB,
  entryBytes: 50 * MB,
  listBytes: 5 * MB,
} as const;

export const inMegabytes = (bytes: number): number => Math.round(bytes / MB);
