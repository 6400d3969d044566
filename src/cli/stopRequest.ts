/**
 * Resolves with the first reason to stop. The listeners stay, because Ctrl-C arrives twice: from the
 * terminal and from the launcher. `disconnect` means that the launcher was killed.
 */
export function stopRequest(): Promise<string> {
  return new Promise((resolve) => {
    for (const cause of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"])
      process.on(cause, () => resolve(cause));
  });
}
