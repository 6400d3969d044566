import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";

const READY_FOR_QUERY = "Z\0\0\0\x05I";
const FATAL_FIELDS = "SFATAL\0C57P01\0Mterminating connection due to administrator command\0\0";
const FATAL = Buffer.from(`E\0\0\0${String.fromCharCode(4 + FATAL_FIELDS.length)}${FATAL_FIELDS}`);

/** A TCP relay to the test's PostgreSQL, which can fail as a network does. */
export class Link {
  url = "";
  /** Swallows everything, and closes nothing. */
  silent = false;
  /** How many more commits lose their answer. */
  commitsToCut = 0;
  /** Goes silent in place of passing on a statement with this text. */
  silentFrom?: string;
  /** Asked as each new connection becomes ready. If it says so, a fatal error goes in the same write. */
  endsWhenReady = () => false;
  private readonly sockets = new Set<Socket>();
  private readonly server = createServer((client) => this.relay(client));

  private constructor(private readonly port: number) {}

  static async to(databaseUrl: string): Promise<Link> {
    const url = new URL(databaseUrl);
    const link = new Link(Number(url.port));
    await once(link.server.listen(0, "127.0.0.1").unref(), "listening");
    url.port = String((link.server.address() as AddressInfo).port);
    link.url = url.href;
    return link;
  }

  mend(): void {
    this.silent = false;
    this.silentFrom = undefined;
    for (const socket of this.sockets) socket.destroy();
  }

  private relay(client: Socket): void {
    const database = connect(this.port, "127.0.0.1");
    let cutAtAnswer = false;
    let isNew = true;
    client.on("data", (data) => {
      if (this.silentFrom && data.includes(this.silentFrom)) this.silent = true;
      if (this.silent) return;
      if (this.commitsToCut > 0 && data.includes("COMMIT\0")) {
        this.commitsToCut--;
        cutAtAnswer = true;
      }
      database.write(data);
    });
    database.on("data", (data) => {
      const becomesReady = isNew && data.includes(READY_FOR_QUERY);
      if (becomesReady) isNew = false;
      if (becomesReady && this.endsWhenReady()) client.end(Buffer.concat([data, FATAL]));
      else if (cutAtAnswer) client.destroy();
      else if (!this.silent) client.write(data);
    });
    for (const [socket, other] of [
      [client, database],
      [database, client],
    ] as const) {
      this.sockets.add(socket.setNoDelay().unref());
      socket.on("error", () => undefined);
      socket.on("close", () => {
        if (this.silent) return;
        this.sockets.delete(socket);
        other.destroy();
      });
    }
  }
}
