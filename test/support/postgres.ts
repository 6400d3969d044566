import { execFile, execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import pg from "pg";
import { findProgram, freePort } from "./programs.ts";
import { scratchFolder } from "./scratch.ts";

export const POSTGRES_PASSWORD = "hippo-test-secret";

export interface TestPostgres {
  /** The URL of a new, empty database. */
  newDatabase(): Promise<string>;
  /** Ends every connection and stops listening; the data stays. */
  stop(): Promise<void>;
  start(): Promise<void>;
  /** Stops it and removes its data. */
  close(): Promise<void>;
}

export async function queryPostgres<Row extends object>(url: string, sql: string): Promise<Row[]> {
  const client = new pg.Client(url);
  client.on("error", () => undefined);
  await client.connect();
  try {
    return (await client.query<Row>(sql)).rows;
  } finally {
    await client.end();
  }
}

/** The path of one of the programs that come with the server, such as `initdb`. */
export function postgresProgram(name: string): string {
  const postgres = findProgram("postgres");
  if (!postgres) throw new Error("PostgreSQL is not installed");
  return join(dirname(realpathSync(postgres)), name);
}

/** PostgreSQL refuses to run as root. */
function unprivilegedUser(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

function giveToUser(path: string): string {
  const user = unprivilegedUser();
  if (user) chownSync(path, user.uid, user.gid);
  return path;
}

function privateFile(folder: string, name: string, text: string): string {
  writeFileSync(join(folder, name), text, { mode: 0o600 });
  return giveToUser(join(folder, name));
}

const runAsUser = (program: string, args: string[], cwd: string) =>
  promisify(execFile)(program, args, { ...unprivilegedUser(), cwd });

async function initialize(): Promise<string> {
  const home = giveToUser(scratchFolder());
  const password = `--pwfile=${privateFile(home, "password", POSTGRES_PASSWORD)}`;
  const flags = ["-U", "hippo", password, "--auth=password", "--encoding=UTF8", "--no-locale", "--no-sync"];
  await runAsUser(postgresProgram("initdb"), ["-D", "data", ...flags], home);
  return join(home, "data");
}

/** Each server gets a copy of this folder, which is far quicker than `initdb`. */
let emptyData: Promise<string> | undefined;

export async function startPostgres(tls?: { cert: string; key: string }): Promise<TestPostgres> {
  const user = unprivilegedUser();
  const home = giveToUser(mkdtempSync(join(tmpdir(), "hippo-postgres-")));
  const data = join(home, "data");
  await runAsUser("cp", ["-Rp", await (emptyData ??= initialize()), data], home);
  const port = await freePort();
  const urlOf = (database: string) => `postgres://hippo:${POSTGRES_PASSWORD}@127.0.0.1:${port}/${database}`;

  const settings = [`port=${port}`, "listen_addresses=127.0.0.1", "unix_socket_directories=", "fsync=off"];
  if (tls) {
    settings.push("ssl=on", `ssl_cert_file=${privateFile(home, "cert.pem", tls.cert)}`);
    settings.push(`ssl_key_file=${privateFile(home, "key.pem", tls.key)}`);
  }

  let server: ChildProcess | undefined;
  let databases = 0;
  const abandon = () => server?.kill("SIGQUIT");
  process.once("exit", abandon);

  async function start() {
    if (server) return;
    const flags = ["-D", data, ...settings.flatMap((setting) => ["-c", setting])];
    const child = spawn(postgresProgram("postgres"), flags, { ...user, cwd: home, stdio: "pipe" });
    server = child;
    let output = "";
    child.stderr.on("data", (chunk: Buffer) => (output = (output + chunk.toString()).slice(-2000)));
    while (!(await queryPostgres(urlOf("postgres"), "SELECT 1").catch(() => undefined))) {
      if (child.exitCode !== null) throw new Error(`PostgreSQL did not start: ${output}`);
      await sleep(25);
    }
  }

  async function stop() {
    const child = server;
    server = undefined;
    if (child?.exitCode === null && child.kill("SIGINT")) await once(child, "exit");
  }

  await start();
  return {
    start,
    stop,
    async newDatabase() {
      const name = `hippo_${++databases}`;
      await queryPostgres(urlOf("postgres"), `CREATE DATABASE ${name}`);
      return urlOf(name);
    },
    async close() {
      await stop();
      process.off("exit", abandon);
      rmSync(home, { recursive: true, force: true });
    },
  };
}
