import { chromium, type Browser } from "playwright-core";
import { findProgram } from "./programsOnPath.ts";

/** Chromium resolves this name to 127.0.0.1, and so treats a test server as a classroom would: not as a secure context. */
export const CLASSROOM_HOST = "classroom.test";

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: findProgram("chromium"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-proxy-server",
      `--host-resolver-rules=MAP ${CLASSROOM_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost`,
    ],
  });
}
