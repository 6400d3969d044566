#!/usr/bin/env node
import { serve, stopWithParent } from "./launch.js";

// Only when npm or npx waits for this very command: a server sent to the background outlives its shell.
if (/^\W?hippo-server[^&]*$/.test(process.env.npm_lifecycle_script ?? "")) stopWithParent();
await serve(process.argv.slice(2));
