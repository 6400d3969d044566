import "@fontsource-variable/fredoka/wght.css";
import "../style/theme.css";
import "../style/buttons.css";
import { render } from "preact";
import { Preferences } from "../access/Preferences.ts";
import { Admin } from "./Admin.tsx";
import { words } from "../words.ts";

// Applies the contrast and the button size that are saved on this device.
new Preferences();
document.title = `${words.admin.title} · ${document.title}`;
const app = document.getElementById("app");
if (app) render(<Admin />, app);
