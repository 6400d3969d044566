import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { ended, pour, type Mischief } from "./Mischief.ts";

const ASKED_FOR = ["/", "/healthz", "/api/sessions/00000", "/metrics", "/api/rounds", "/nothing-here"];
const MEGABYTE = 2 ** 20;

export function httpMischief(server: URL): Mischief[] {
  const head = (line: string, ...fields: string[]) =>
    [`${line} HTTP/1.1`, `Host: ${server.host}`, ...fields, "\r\n"].join("\r\n");
  const post = (length: number) =>
    head("POST /matchmake/create/hippo", "Content-Type: application/json", `Content-Length: ${length}`);
  const get = (life: number) => head(`GET ${ASKED_FOR[life % ASKED_FOR.length] ?? "/"}`);

  function mischief(name: string, copies: number, act: (wire: Socket, life: number) => unknown): Mischief {
    return {
      name: `HTTP: ${name}`,
      copies,
      async commit(note, life) {
        const wire = connect(Number(server.port), server.hostname).on("error", () => undefined);
        await once(wire, "connect");
        note("connected");
        wire.on("data", (bytes) => {
          const status = /^HTTP\/1.1 (\d+)/.exec(bytes.toString("latin1", 0, 12))?.[1];
          if (status) note(`answered ${status}`);
        });
        await act(wire, life);
        await ended(wire);
      },
    };
  }

  return [
    mischief("floods with requests", 12, (wire, life) => {
      wire.on("data", () => wire.write(get(life))).write(get(life));
    }),
    mischief("floods and never reads", ASKED_FOR.length, (wire, life) =>
      pour(wire.pause(), Buffer.from(get(life).repeat(1000))),
    ),
    mischief("stalls in mid-request", 100, (wire, life) =>
      wire.write(life % 2 === 0 ? get(life).slice(0, -4) : `${post(1000)}{`),
    ),
    mischief("sends oversized requests", 2, (wire, life) =>
      wire.end(
        life % 2 === 0
          ? post(MEGABYTE) + " ".repeat(MEGABYTE)
          : head("GET /", `Cookie: ${"a".repeat(MEGABYTE)}`),
      ),
    ),
  ];
}
