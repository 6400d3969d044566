import { chromium, type Browser } from "playwright-core";
import { findProgram } from "./programsOnPath.ts";

/** Chromium resolves this name to 127.0.0.1, and so treats a test server as a classroom would: not as a secure context. */
export const CLASSROOM_HOST = "classroom.test";

/** Chromium would draw its own address bar in a new process for each device, which costs more than our page does. */
const UNSEEN_FEATURES = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "InitialWebUI",
  "WebUIReloadButton",
  "PreloadTopChromeWebUI",
  "SpareRendererForSitePerProcess",
];

/** Our list replaces Playwright's own. These of its entries keep navigation and input steady, and the browser offline. */
const UNSTEADY_FEATURES = [
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "HttpsFirstBalancedModeAutoEnable",
  "PaintHolding",
  "SuppressFullscreenFromUnfocusedView",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PreconnectToSearch",
];

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: findProgram("chromium"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      `--disable-features=${[...UNSEEN_FEATURES, ...UNSTEADY_FEATURES].join(",")}`,
      "--no-proxy-server",
      `--host-resolver-rules=MAP ${CLASSROOM_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost`,
    ],
  });
}
