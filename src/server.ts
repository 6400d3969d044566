import type { Logger } from "pino";
import { Accounts } from "./accounts/Accounts.ts";
import { adminAccountRoutes } from "./accounts/adminRoutes.ts";
import { Bridge } from "./bridge/Bridge.ts";
import { localOrigins, networkOrigins } from "./door/addresses.ts";
import { Door } from "./door/Door.ts";
import { Gateway } from "./door/Gateway.ts";
import { GuardedTransport } from "./door/GuardedTransport.ts";
import { refusalMaker } from "./door/refusals.ts";
import { GAMES } from "./games/index.ts";
import { loadAdminPassword } from "./http/adminPassword.ts";
import { createApp } from "./http/createApp.ts";
import { Metrics } from "./http/Metrics.ts";
import { logToStdout } from "./log.ts";
import { Directory } from "./matchmaking/Directory.ts";
import { processId, startMatchmaker } from "./matchmaking/matchmaker.ts";
import { sessionRoutes } from "./matchmaking/sessionRoutes.ts";
import { STEP_MS } from "./protocol/bounds.ts";
import { asAnyGame } from "./session/Game.ts";
import { StepTimer } from "./room/StepTimer.ts";
import { readStoredSession } from "./room/storedSession.ts";
import { ThreadLoad } from "./room/ThreadLoad.ts";
import { checkSettings } from "./settings/checkSettings.ts";
import type { Settings } from "./settings/Settings.ts";
import { StartError } from "./StartError.ts";
import { openStore } from "./store/openStore.ts";

export interface ServerOptions extends Partial<Settings> {
  log?: Logger;
}

export interface RunningServer {
  port: number;
  /** Where to open the page: on this machine first, then on its networks. */
  addresses: string[];
  /** Saves every session as it stands, and closes the port and the database. */
  stop(): Promise<void>;
}

/** Starts the whole server. Colyseus has one matchmaker in a process, so only one may run in it at a time. */
export async function startServer({ log: ownLog, ...options }: ServerOptions = {}): Promise<RunningServer> {
  const settings = checkSettings(options);
  if (ownLog != null && typeof ownLog.info !== "function") {
    throw new StartError("The options of startServer: log must be a pino logger.");
  }
  const log = ownLog ?? logToStdout(settings.logLevel);

  // Each part adds its own undoing. They run last to first, on a stop or when a later part cannot start.
  const undoings: (() => unknown)[] = [];
  let stopped: Promise<void> | undefined;
  const stop = () =>
    (stopped ??= (async () => {
      for (const undo of undoings.toReversed()) await undo();
    })());
  try {
    const gateway = await assemble(settings, log, (undo) => undoings.push(undo));
    const { address } = gateway;
    log.info({ port: address.port }, "listening");
    return { port: address.port, addresses: [...localOrigins(address), ...networkOrigins(address)], stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function assemble(
  settings: Settings,
  log: Logger,
  onStop: (undo: () => unknown) => void,
): Promise<Gateway> {
  const { dataDir, databaseUrl, redisUrl, maxRooms, roundSeconds, keepDays } = settings;
  const publicAddress = redisUrl ? settings.publicAddress : undefined;
  const peerUrl = publicAddress ? (settings.peerUrl ?? `ws://${publicAddress}/`) : null;
  const process = { processId: await processId(), publicAddress: publicAddress ?? null, peerUrl };
  const rooms = GAMES.map(({ Room }) => Room);
  const games = rooms.map(({ game }) => asAnyGame(game));
  const histories = Object.fromEntries(GAMES.map(({ Room, history = {} }) => [Room.game.name, history]));
  const checkSnapshot = (snapshot: unknown) => readStoredSession(snapshot, games);
  const store = await openStore({
    dataDir,
    databaseUrl,
    log,
    process,
    games: histories,
    checkSnapshot,
    keepDays,
  });
  onStop(() => store.close());
  const adminPassword = settings.adminPassword ?? loadAdminPassword(dataDir);

  // Loaded only when needed: Redis's client takes time and memory.
  const cluster = redisUrl
    ? await (await import("./matchmaking/Cluster.ts")).Cluster.connect(redisUrl, store.sessions, log)
    : undefined;
  onStop(() => cluster?.close());

  const metrics = new Metrics(() => {
    const { colyseus, json } = gateway.traffic;
    const clients = { colyseus: colyseus.sockets, json: json.sockets };
    return {
      ...store.health(),
      rooms: directory.sessions.size,
      full: directory.isFull,
      clients,
      bytes: { colyseus: colyseus.bytes, json: json.bytes },
    };
  });
  const toRefusal = refusalMaker(log, (code) => metrics.countRefusal(code));
  const load = settings.refuseWhenBusy === "on" ? new ThreadLoad() : undefined;
  const steps = new StepTimer(STEP_MS, (step) => {
    metrics.observeStepLag(step.lagMs);
    load?.noteStep(step);
  });
  const directory: Directory = new Directory({
    store: store.sessions,
    cluster,
    services: { steps, toRefusal },
    games,
    defaults: { roundSeconds },
    maxRooms,
    load,
    log,
  });
  const door = new Door(settings, cluster?.peers);
  const transport = new GuardedTransport();
  const accounts = { accounts: new Accounts(store.accounts), accountStore: store.accounts };
  const dialectParts = { settings, toRefusal, door, directory, peers: cluster?.peers, ...accounts };
  const dialects = GAMES.flatMap(({ dialect }) => dialect?.(dialectParts) ?? []);
  const bridge = new Bridge(dialects, directory, door);
  const gateway: Gateway = new Gateway(door, { colyseus: transport, json: bridge }, toRefusal);
  onStop(() => gateway.close());
  onStop(() => bridge.close());
  onStop(await startMatchmaker(transport, rooms, { cluster, publicAddress, log }));
  onStop(() => directory.stop());

  // One of several processes restores a session when somebody returns to it, which spreads them.
  if (cluster) await cluster.start(() => [...directory.sessions.keys()]);
  else await directory.restoreAll();

  const app = createApp({
    log,
    history: store.history,
    classes: store.classes,
    pictures: store.pictures,
    isHostOfSession: (code, seatKey) => directory.isHost(code, seatKey),
    eraseFromSession: (code, userId) => directory.eraseName(code, userId),
    games: histories,
    adminPassword,
    metrics,
    sessionRoutes: sessionRoutes(games, directory, door, toRefusal),
    dialectRoutes: bridge.routes(),
    accountRoutes: (admin) => adminAccountRoutes(store.accounts, admin),
    addressOf: (request) => door.addressOf(request),
    health: () => ({
      stopping: directory.isStopping,
      full: directory.isFull,
      dependencies: { database: { ...store.health() }, ...(cluster && { redis: cluster.health() }) },
    }),
    addresses: () => networkOrigins(gateway.address),
    clustered: cluster !== undefined,
    activitySources: settings.activitySources,
  });
  await gateway.listen(app, settings.port, settings.host);
  return gateway;
}
