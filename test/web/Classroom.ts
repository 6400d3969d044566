import assert from "node:assert/strict";
import type { Browser, BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import type { ClientMessages } from "../../src/games/hippo/messages.ts";
import type { JoinOptions } from "../../src/protocol/commands.ts";
import { CLASSROOM_HOST, launchBrowser } from "../support/browser.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { startTestServer } from "../support/server.ts";
import type { Tablet } from "./Tablet.ts";

export interface DeviceOptions extends BrowserContextOptions {
  /** Access settings that the device has saved. */
  access?: Record<string, unknown>;
  /** Runs before the first page opens. */
  prepare?: (context: BrowserContext) => Promise<unknown>;
}

/** The test machine has no voices, so what would be said is written down. */
const RECORD_SPEECH = `
  window.spoken = [];
  speechSynthesis.speak = (utterance) => {
    if (utterance.text) spoken.push(utterance.text);
    queueMicrotask(() => utterance.dispatchEvent(new Event("end")));
  };
`;

/** Devices and Colyseus clients around one server, on a plain-HTTP address that is not localhost. */
export class Classroom<Device extends Tablet = Tablet> {
  readonly #devices: BrowserContext[] = [];
  readonly #members: RoomClient[] = [];
  readonly #faults: string[] = [];

  constructor(
    readonly browser: Browser,
    readonly server: { port: number; url: string },
    /** The page object of the game under test. */
    readonly PageObject: new (page: Page) => Device,
    readonly origin = `http://${CLASSROOM_HOST}:${server.port}`,
  ) {}

  async open(path: string, { access, prepare, ...options }: DeviceOptions = {}): Promise<Device> {
    const origin = options.baseURL ?? this.origin;
    const localStorage = access ? [{ name: "hippo.access", value: JSON.stringify(access) }] : [];
    const device = await this.browser.newContext({
      baseURL: origin,
      viewport: { width: 1024, height: 768 },
      // Bobbing hippos keep a core busy where there is no GPU.
      reducedMotion: "reduce",
      storageState: { cookies: [], origins: [{ origin, localStorage }] },
      ...options,
    });
    this.#devices.push(device);
    device.on("weberror", (fault) => this.#faults.push(String(fault.error().stack)));
    device.on("console", (line) => {
      if (line.text().includes("Content Security Policy")) this.#faults.push(line.text());
    });
    device.on("request", (request) => {
      const url = request.url().replace(/^blob:/, "");
      if (!url.startsWith(origin)) this.#faults.push(`Asked another host: ${url}`);
    });
    await device.addInitScript(RECORD_SPEECH);
    await prepare?.(device);
    return this.openTab(device, path);
  }

  async openTab(device: BrowserContext, path: string): Promise<Device> {
    const page = await device.newPage();
    await page.goto(path);
    return new this.PageObject(page);
  }

  /** A presenter without a browser, whose state shows what the server has. */
  async host(options: ClientMessages["SET_OPTIONS"] = {}): Promise<RoomClient> {
    const host = await this.#seat(RoomClient.create(this.server));
    host.send("SET_OPTIONS", options);
    return host;
  }

  create(options: JoinOptions): Promise<RoomClient> {
    return this.#seat(RoomClient.create(this.server, options));
  }

  join(code: string, options: JoinOptions): Promise<RoomClient> {
    return this.#seat(RoomClient.join(this.server, code, options));
  }

  /** Fails if any page threw, broke its CSP or asked another host for anything. */
  async dismiss(): Promise<void> {
    await Promise.all(this.#devices.splice(0).map((device) => device.close()));
    for (const member of this.#members.splice(0)) member.room.connection.close();
    assert.deepEqual(this.#faults.splice(0), []);
  }

  async #seat(joining: Promise<RoomClient>): Promise<RoomClient> {
    const member = await joining;
    this.#members.push(member);
    return member;
  }
}

/** Gives the enclosing suite a server and a browser, and clears the room after each test. */
export function withClassroom<Device extends Tablet>(
  suite: Mocha.Suite,
  PageObject: new (page: Page) => Device,
): () => Classroom<Device> {
  let server: Awaited<ReturnType<typeof startTestServer>>;
  let classroom: Classroom<Device>;
  suite.timeout(360_000);
  before(async () => {
    server = await startTestServer();
    classroom = new Classroom(await launchBrowser(), server, PageObject);
  });
  afterEach(() => classroom.dismiss());
  after(async () => {
    await classroom.browser.close();
    await server.stop();
  });
  return () => classroom;
}
