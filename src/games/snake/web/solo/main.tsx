import "@fontsource-variable/fredoka/wght.css";
import "../../../../web/style/theme.css";
import "../../../../web/style/buttons.css";
import "../../../../web/style/frame.css";
import "../../../../web/style/panels.css";
import "../../../../web/style/round.css";
import "../../../../web/style/access.css";
import "../style/index.css";
import "../style/solo.css";
import { render } from "preact";
import { Device, DeviceContext } from "../../../../web/access/Device.ts";
import { keepForOffline } from "../../../../web/loading/keepForOffline.ts";
import { startPage } from "../../../../web/loading/startPage.ts";
import { SoloApp } from "./SoloApp.tsx";

startPage((root) => {
  render(
    <DeviceContext.Provider value={new Device()}>
      <SoloApp />
    </DeviceContext.Provider>,
    root,
  );
  // There is no service worker on plain HTTP, where the page works for as long as it stays open.
  if ("serviceWorker" in navigator) keepForOffline().catch(() => undefined);
});
