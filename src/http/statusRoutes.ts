import type { IncomingMessage } from "node:http";
import { Router } from "express";

export interface Health {
  stopping: boolean;
  dependencies: Record<string, { ok: boolean; problem?: string }>;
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
      const { stopping, dependencies } = health();
      const whole = Object.values(dependencies).every(({ ok }) => ok);
      // Games go on without a dependency, so a load balancer must keep sending players here.
      if (stopping) response.status(503).json({ status: "stopping", dependencies });
      else response.json({ status: whole ? "ok" : "degraded", dependencies });
    })
    .get("/api/addresses", (request, response) => {
      // Whoever came by another address already has one that works, and need not learn the rest.
      response.json({ addresses: LOOPBACK.test(addressOf(request)) ? addresses() : [] });
    });
}
