import { KeptSecret } from "./secrets.ts";

const kept = new KeptSecret("hippo.classKey");

/** The teacher's key to the presenter's seat and to the class's rounds. */
export const classKey = (): string => kept.get();

/** Whether a teacher has used this device. */
export const hasClassKey = (): boolean => kept.find() !== undefined;

/** Takes on the key from the teacher's other device. */
export const adoptClassKey = (key: string): string => kept.replace(key);
