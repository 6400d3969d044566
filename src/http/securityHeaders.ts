import type { IncomingMessage } from "node:http";
import type { RequestHandler } from "express";
import helmet from "helmet";
import type { ActivitySource } from "../settings/Settings.ts";

/** Where the page asks each source that ACTIVITY_SOURCES can list. */
const SOURCE_ORIGINS: Record<ActivitySource, string> = {
  lichess: "https://lichess.org",
  chesscom: "https://api.chess.com",
  anilist: "https://graphql.anilist.co",
};

const HOST_AND_PORT = /^[a-z0-9.-]+(:\d+)?$/i;

/** Safari does not count a WebSocket to the page's own host as 'self'. A policy cannot name an IPv6 host. */
function ownSockets({ headers: { host = "" } }: IncomingMessage): string {
  return HOST_AND_PORT.test(host) ? `ws://${host} wss://${host}` : "ws: wss:";
}

/** Anyone may send this header, but it changes only the headers of their own answer. */
export function cameOverHttps(request: IncomingMessage): boolean {
  return request.headers["x-forwarded-proto"] === "https";
}

interface PageNeeds {
  /** A room may then be on another process, so the page may open a WebSocket to any host. */
  clustered?: boolean;
  inlineStyles?: boolean;
  activitySources?: readonly ActivitySource[];
}

export function securityHeaders({
  clustered,
  inlineStyles,
  activitySources = [],
}: PageNeeds): RequestHandler {
  const sources = activitySources.map((source) => SOURCE_ORIGINS[source]);
  const headersFor = (https: boolean) =>
    helmet({
      contentSecurityPolicy: {
        useDefaults: false,
        directives: {
          defaultSrc: ["'self'"],
          styleSrc: inlineStyles ? ["'self'", "'unsafe-inline'"] : ["'self'"],
          imgSrc: ["'self'", "data:", "blob:"],
          connectSrc: ["'self'", clustered ? "ws: wss:" : ownSockets, ...sources],
          objectSrc: ["'none'"],
          baseUri: ["'none'"],
          formAction: ["'self'"],
          frameAncestors: ["'none'"],
        },
      },
      // Over plain HTTP the Referer is the only sign that a GET came from our own page.
      referrerPolicy: { policy: "same-origin" },
      xFrameOptions: { action: "deny" },
      // Over plain HTTP browsers ignore these, and complain in the console.
      strictTransportSecurity: https && { includeSubDomains: false },
      crossOriginOpenerPolicy: https,
      originAgentCluster: https,
    });
  const [plain, secure] = [headersFor(false), headersFor(true)];

  return (request, response, next) => {
    response.set("Cache-Control", "no-store");
    (cameOverHttps(request) ? secure : plain)(request, response, next);
  };
}
