import { commandLine } from "./cli/commandLine.ts";
import { StartError } from "./StartError.ts";

try {
  await commandLine().parseAsync(process.argv);
} catch (error) {
  console.error(error instanceof StartError ? error.message : error);
  process.exit(1);
}
