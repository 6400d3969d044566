import type { IncomingMessage } from "node:http";
import { Router } from "express";

interface Dependency {
  ok: boolean;
  problem?: string;
  droppedWrites?: number;
}

export interface Health {
  stopping: boolean;
  /** New sessions are refused, and the open ones go on. */
  full: boolean;
  dependencies: Record<string, Dependency>;
}

interface StatusParts {
  health: () => Health;
  addresses: () => string[];
  addressOf: (request: IncomingMessage) => string;
}

const LOOPBACK = /^(::1|(::ffff:)?127\.[\d.]+)$/;

export function statusRoutes({ health, addresses, addressOf }: StatusParts): Router {
  return Router()
    .get("/healthz", (_request, response) => {
      const { stopping, full, dependencies: reported } = health();
      const dependencies = Object.fromEntries(
        Object.entries(reported).map(([name, one]) => [name, withLosses(one)]),
      );
      const whole = Object.values(dependencies).every(({ ok }) => ok);
      // Games go on without a dependency, so a load balancer must keep sending players here.
      if (stopping) response.status(503).json({ status: "stopping", full, dependencies });
      else response.json({ status: whole ? "ok" : "degraded", full, dependencies });
    })
    .get("/api/addresses", (request, response) => {
      // Whoever came by another address already has one that works, and need not learn the rest.
      response.json({ addresses: LOOPBACK.test(addressOf(request)) ? addresses() : [] });
    });
}

/** A loss stays in sight until the next start, though the database may work again. */
function withLosses(dependency: Dependency): Dependency {
  const { ok, droppedWrites = 0 } = dependency;
  if (!ok || droppedWrites === 0) return dependency;
  return {
    ...dependency,
    ok: false,
    problem: `Writes dropped since the start: ${droppedWrites}. The log says why`,
  };
}
