const BEAT_MS = 100;

/**
 * Settles as `work` does, or as `late` does once `ms` have passed. The work itself goes on. The time is counted in beats,
 * so that a stall of this process, in which it could read no answer, is not held against whoever should give one.
 */
export async function within<T>(ms: number, work: Promise<T>, late: () => T): Promise<T> {
  let beatsLeft = Math.max(1, Math.ceil(ms / BEAT_MS));
  const deadline = Promise.withResolvers<undefined>();
  const timer = setInterval(() => {
    if (--beatsLeft === 0) deadline.resolve(undefined);
  }, ms / beatsLeft);
  try {
    return await Promise.race([work, deadline.promise.then(late)]);
  } finally {
    clearInterval(timer);
  }
}
