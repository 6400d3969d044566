import { signal } from "@preact/signals";
import { recall, remember } from "../storage.ts";

/** A secret with the form of a `seatToken`. It is made without `crypto.randomUUID`, which plain HTTP lacks. */
export function newSecret(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(20));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function isSecret(value: unknown): value is string {
  return typeof value === "string" && /^[\w-]{22,128}$/.test(value);
}

/** A secret that this device makes at its first use, and keeps. A component that reads it follows its changes. */
export class KeptSecret {
  /** What this page last saved. It stands in where the browser refuses storage. */
  readonly #own = signal<string | undefined>(undefined);

  constructor(private readonly storageKey: string) {}

  /** Undefined until it has been made. */
  find(): string | undefined {
    const own = this.#own.value;
    const saved = recall("localStorage", this.storageKey);
    return isSecret(saved) ? saved : own;
  }

  get(): string {
    return this.find() ?? this.replace();
  }

  replace(secret = newSecret()): string {
    remember("localStorage", this.storageKey, secret);
    this.#own.value = secret;
    return secret;
  }
}
