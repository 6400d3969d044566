import { randomByPurpose } from "../../session/chance.ts";

export const randomFor = randomByPurpose(["draw", "prompt", "coin", "botShare", "botAnswer"]);
