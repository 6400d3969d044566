// Times a start of the built server after kill -9: tsx test/recovery/measure.ts
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { TestDatabase } from "../store/TestDatabase.ts";
import { startPostgres } from "../support/postgres.ts";
import { ADMIN_PASSWORD } from "../support/server.ts";
import { Classroom } from "./Classroom.ts";

const ROOMS = 100;
const RESTARTS = 5;

async function start(database: TestDatabase) {
  const began = performance.now();
  const env = {
    ...database.env,
    PORT: "0",
    HOST: "127.0.0.1",
    MAX_SESSIONS_PER_MINUTE: "1000",
    ADMIN_PASSWORD,
  };
  const child = spawn(process.execPath, ["bin/hippo-server.js"], { env });
  const kill = () => once((child.kill("SIGKILL"), child), "exit");
  let restored = 0;
  for await (const line of createInterface(child.stdout)) {
    const { msg, sessions, port } = JSON.parse(line);
    if (msg === "sessions restored") restored = sessions;
    if (msg === "listening")
      return { url: `http://127.0.0.1:${port}`, ms: performance.now() - began, restored, kill };
  }
  throw new Error("The server did not start; has npm run build been run?");
}

const postgres = await startPostgres();
for (const database of [new TestDatabase(), new TestDatabase(await postgres.newDatabase())]) {
  let server = await start(database);
  const classrooms: Classroom[] = [];
  while (classrooms.length < ROOMS) {
    classrooms.push(...(await Promise.all(Array.from({ length: 10 }, () => Classroom.open(server, 180)))));
  }
  await Promise.all(classrooms.map((classroom) => classroom.start()));
  await classrooms.at(-1)!.playUntil(5000);

  const times: number[] = [];
  while (times.length < RESTARTS) {
    await server.kill();
    server = await start(database);
    if (server.restored !== ROOMS) throw new Error(`Only ${server.restored} rooms came back`);
    times.push(Math.round(server.ms));
    await sleep(1000);
  }
  console.log(
    `${database.databaseUrl ? "PostgreSQL" : "SQLite"}: listening with ${ROOMS} rooms after`,
    times,
    "ms",
  );
  await server.kill();
  await database.remove();
}
await postgres.close();
