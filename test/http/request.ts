import { once } from "node:events";
import http, { type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";

export const PASSWORD = "crème: brûlée";

export function basic(password = PASSWORD, user = "admin", encoding: BufferEncoding = "utf8") {
  return { authorization: `Basic ${Buffer.from(`${user}:${password}`, encoding).toString("base64")}` };
}

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
  text: string;
  readonly json: ReturnType<typeof JSON.parse>;
}

interface Options {
  method?: string;
  headers?: Record<string, string>;
  /** An array is sent in chunks, with no length. */
  body?: string | string[];
}

/** Unlike `fetch`, it sends the path and the headers as they are given, and decodes nothing. */
export async function request(
  { port }: { port: number },
  path: string,
  options: Options = {},
): Promise<Answer> {
  const { method, headers, body = "" } = options;
  const framing = Array.isArray(body)
    ? { "transfer-encoding": "chunked" }
    : { "content-length": Buffer.byteLength(body) };
  const sent = http.request({ host: "127.0.0.1", port, path, method, headers: { ...framing, ...headers } });
  for (const chunk of [body].flat()) sent.write(chunk);
  const [response] = (await once(sent.end(), "response")) as [IncomingMessage];
  const bytes = await buffer(response);
  return {
    status: response.statusCode!,
    headers: response.headers,
    body: bytes,
    text: bytes.toString(),
    get json() {
      return JSON.parse(this.text);
    },
  };
}

export function asAdmin(server: { port: number }, path: string, options: Options = {}): Promise<Answer> {
  return request(server, path, { ...options, headers: { ...basic(), ...options.headers } });
}
