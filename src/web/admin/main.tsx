import { render } from "preact";
import { Admin } from "./Admin.tsx";
import { words } from "../report/words.ts";

document.title = `${words.admin.title} · ${document.title}`;
const app = document.getElementById("app");
if (app) render(<Admin />, app);
