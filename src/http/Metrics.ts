import { Counter, Gauge, Histogram, Registry } from "prom-client";

const PROTOCOLS = ["colyseus", "json"] as const;
type Protocol = (typeof PROTOCOLS)[number];

export interface Readings {
  rooms: number;
  full: boolean;
  clients: Record<Protocol, number>;
  /** Running totals. */
  bytes: Record<Protocol, { sent: number; received: number }>;
  queuedWrites: number;
  /** A running total. */
  droppedWrites: number;
}

type Sample = [labels: Record<string, string>, value: number];

/** Everything but lag and refusals is read at a scrape, so it costs nothing in between. */
export class Metrics {
  readonly #registry = new Registry();
  readonly #updates: ((readings: Readings) => void)[] = [];
  readonly #read: () => Readings;

  readonly #stepLag = new Histogram({
    name: "hippo_step_lag_seconds",
    help: "How late a step of the simulation began.",
    buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1],
    registers: [this.#registry],
  });

  readonly #refusals = new Counter({
    name: "hippo_refusals_total",
    help: "Messages, joins and requests that were refused, by error code.",
    labelNames: ["code"],
    registers: [this.#registry],
  });

  constructor(read: () => Readings) {
    this.#read = read;
    this.#add("hippo_rooms", "Open rooms.", [], ({ rooms }) => rooms);
    this.#add("hippo_full", "1 while new sessions are refused with SERVER_FULL.", [], ({ full }) =>
      Number(full),
    );
    this.#add("hippo_clients", "Connected clients.", ["protocol"], ({ clients }) =>
      PROTOCOLS.map((protocol) => [{ protocol }, clients[protocol]]),
    );
    for (const way of ["sent", "received"] as const) {
      this.#add(`hippo_${way}_bytes_total`, `Bytes ${way} on WebSockets.`, ["protocol"], ({ bytes }) =>
        PROTOCOLS.map((protocol) => [{ protocol }, bytes[protocol][way]]),
      );
    }
    this.#add("hippo_queued_writes", "Writes that wait for the database.", [], (now) => now.queuedWrites);
    this.#add("hippo_dropped_writes_total", "Writes that were given up.", [], (now) => now.droppedWrites);

    // prom-client's default set would also sample the event loop 100 times a second.
    this.#add("process_cpu_seconds_total", "User and system CPU time.", [], cpuSeconds);
    this.#add("process_resident_memory_bytes", "Resident memory.", [], () => process.memoryUsage.rss());
    this.#add("nodejs_heap_size_used_bytes", "Heap in use.", [], () => process.memoryUsage().heapUsed);
    this.#add("process_start_time_seconds", "Start, in Unix time.", [], () => performance.timeOrigin / 1000);
  }

  get contentType(): string {
    return this.#registry.contentType;
  }

  observeStepLag(ms: number): void {
    this.#stepLag.observe(ms / 1000);
  }

  /** `code` must come from a closed list, since each one stays in memory. */
  countRefusal(code: string): void {
    this.#refusals.inc({ code });
  }

  scrape(): Promise<string> {
    const readings = this.#read();
    for (const update of this.#updates) update(readings);
    return this.#registry.metrics();
  }

  /** By Prometheus's convention, a name that ends in `_total` is a counter. */
  #add(name: string, help: string, labelNames: string[], take: (now: Readings) => number | Sample[]): void {
    const options = { name, help, labelNames, registers: [this.#registry] };
    const metric = name.endsWith("_total") ? new Counter(options) : new Gauge(options);
    this.#updates.push((readings) => {
      const taken = take(readings);
      const samples: Sample[] = typeof taken === "number" ? [[{}, taken]] : taken;
      metric.reset();
      for (const [labels, value] of samples) metric.inc(labels, value);
    });
  }
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
