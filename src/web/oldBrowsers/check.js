/* global TOO_OLD */

// This runs before the page's own scripts, in any browser, so it is ES5. The build fills in TOO_OLD by language.
if (!(window.HTMLDialogElement && window.BroadcastChannel && [].at && [].findLast && Object.hasOwn)) {
  window.browserIsTooOld = true;
  document.getElementById("app").appendChild(document.createElement("h1")).textContent =
    TOO_OLD[navigator.language.slice(0, 2)] || TOO_OLD.en;
  document.body.dir = "auto";
}
