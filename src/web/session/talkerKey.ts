import { KeptSecret } from "./secrets.ts";

const kept = new KeptSecret("hippo.talkerKey");

/** Lets a child's talker speak for this device's seat. Every join sends it. */
export const talkerKey = (): string => kept.get();

/** Makes a new key. A page with a seat then sends it with SET_TALKER_KEY. */
export const renewTalkerKey = (): string => kept.replace();
