import { readFileSync } from "node:fs";
import { Ajv } from "ajv";

export const published = JSON.parse(
  readFileSync(new URL("../../../../docs/asyncapi.json", import.meta.url), "utf8"),
);

const ajv = new Ajv({ strictTypes: false });

/** The message types of one of the file's operations: `fromClient` or `toClient`. */
export function typesOf(operation) {
  return published.operations[operation].messages.map(({ $ref }) => $ref.split("/").at(-1));
}

/** Why each of these frames does not fit the published file. */
export function misfits(operation, frames) {
  const types = typesOf(operation);
  return frames.flatMap((frame) => {
    if (!types.includes(frame.type)) return `${JSON.stringify(frame)}: no such message`;
    const fits = ajv.validate(published.channels.game.messages[frame.type].payload, frame);
    return fits ? [] : `${JSON.stringify(frame)}: ${ajv.errorsText()}`;
  });
}
