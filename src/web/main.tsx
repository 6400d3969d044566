import "@fontsource-variable/fredoka/wght.css";
import "./style/theme.css";
import "./style/buttons.css";
import "./style/frame.css";
import "./style/panels.css";
import "./style/joining.css";
import "./style/lobby.css";
import "./style/round.css";
import "./style/end.css";
import "./style/class.css";
import "./style/access.css";
import { render } from "preact";
import { Device, DeviceContext } from "./access/Device.ts";
import { App } from "./App.tsx";
import { keepForOffline } from "./loading/keepForOffline.ts";
import { startPage } from "./loading/startPage.ts";
import { classInAddress } from "./session/teacherLink.ts";
import { Visit } from "./session/Visit.ts";
import { t } from "./texts.ts";

function start(root: Element): void {
  const device = new Device();
  // The visit tidies the address bar, so the teacher's link is read before it.
  const offer = classInAddress();
  const visit = new Visit((refusal) => device.notices.show(t(`errors.${refusal}`)));
  render(
    <DeviceContext.Provider value={device}>
      <App visit={visit} offer={offer} />
    </DeviceContext.Provider>,
    root,
  );
  // There is no service worker on plain HTTP, and the game needs none.
  if ("serviceWorker" in navigator) keepForOffline().catch(() => undefined);
}

startPage(start);
