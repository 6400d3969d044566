import { matchMaker, type IRoomCache } from "@colyseus/core";
import { RedisDriver } from "@colyseus/redis-driver";
import { RedisPresence } from "@colyseus/redis-presence";
import type { Redis } from "ioredis";
import { within } from "../within.ts";

// Colyseus awaits Redis while it opens, joins and closes a room, and catches few of its errors. So our client
// never fails a command, and these two never make a room wait. `Cluster` makes up for what they skip.

const PATIENCE_MS = 500;
/** Where `RedisDriver` keeps its listings. */
const LISTINGS = "roomcaches";

const REMOVE_IF_OURS = `
  local listing = redis.call("HGET", KEYS[1], ARGV[1])
  if listing and cjson.decode(listing).processId == ARGV[2] then redis.call("HDEL", KEYS[1], ARGV[1]) end`;

export class PatientPresence extends RedisPresence {
  /** The one for commands, and the one that `RedisPresence` adds for subscriptions. */
  get connections(): Redis[] {
    return [this.pub, this.sub] as Redis[];
  }

  /** `RedisPresence` subscribes again to all its topics when Redis is back. */
  override async subscribe(...topic: Parameters<RedisPresence["subscribe"]>): Promise<this> {
    const subscribed = super.subscribe(...topic);
    await ifPrompt(subscribed, this.sub.status === "ready" ? PATIENCE_MS : 0);
    return this;
  }

  override async unsubscribe(...topic: Parameters<RedisPresence["unsubscribe"]>): Promise<this> {
    await ifPrompt(super.unsubscribe(...topic), 0);
    return this;
  }

  override async publish(topic: string, data: unknown): Promise<void> {
    await ifReady(this.pub, () => super.publish(topic, data));
  }

  override async hset(key: string, field: string, value: string): Promise<boolean> {
    return (await ifReady(this.pub, () => super.hset(key, field, value))) ?? false;
  }

  override async hdel(key: string, field: string): Promise<boolean> {
    return (await ifReady(this.pub, () => super.hdel(key, field))) ?? false;
  }

  override shutdown(): void {
    this.sub.disconnect();
  }
}

export class PatientDriver extends RedisDriver {
  constructor(private readonly redis: Redis) {
    super(redis);
  }

  override async update(...change: Parameters<RedisDriver["update"]>): Promise<boolean> {
    const [listing, { $set, $inc }] = change;
    Object.assign(listing, $set);
    listing.clients += $inc?.clients ?? 0;
    return this.persist(listing);
  }

  override persist(listing: IRoomCache): Promise<boolean> {
    void ifReady(this.redis, () => super.persist(listing));
    return Promise.resolve(true);
  }

  /** A process that has lost a session must not unlist the process that has it now. */
  override remove(roomId: string): Promise<boolean> {
    return this.removeListing(roomId, matchMaker.processId);
  }

  removeListing(roomId: string, processId: string): Promise<boolean> {
    void ifReady(this.redis, () => this.redis.eval(REMOVE_IF_OURS, 1, LISTINGS, roomId, processId));
    return Promise.resolve(true);
  }

  override async cleanup(processId: string): Promise<void> {
    await ifReady(this.redis, () => super.cleanup(processId));
  }

  override shutdown(): Promise<void> {
    return Promise.resolve();
  }
}

/** The command's result, or nothing if Redis is away, slow or refuses it. */
export function ifReady<Result>(
  redis: { status: string },
  command: () => Promise<Result>,
): Promise<Result | undefined> {
  return redis.status === "ready" ? ifPrompt(command()) : Promise.resolve(undefined);
}

/** The answer, or nothing if it is slow or a refusal. */
export function ifPrompt<Answer>(answer: Promise<Answer>, ms = PATIENCE_MS): Promise<Answer | undefined> {
  return within<Answer | undefined>(ms, answer, () => undefined).catch(() => undefined);
}
