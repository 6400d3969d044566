import "@fontsource-variable/fredoka/wght.css";
import "../style/theme.css";
import "../style/buttons.css";
import { render } from "preact";
import { Preferences } from "../access/Preferences.ts";
import { startPage } from "../loading/startPage.ts";
import { Admin } from "./Admin.tsx";
import { t } from "./texts.ts";

// Applies the contrast and the button size that are saved on this device.
new Preferences();
startPage((root) => {
  document.title = `${t("admin.title")} · ${document.title}`;
  render(<Admin />, root);
});
