# Two game processes on PostgreSQL and Redis, published on loopback for nginx.conf beside this file.
# It needs DOMAIN, ADMIN_PASSWORD and POSTGRES_PASSWORD (letters and digits), in the environment or in deploy/.env.
name: hippo

x-game: &game
  build: ..
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

x-settings: &settings
  ADMIN_PASSWORD: ${ADMIN_PASSWORD:?}
  DATABASE_URL: postgres://hippo:${POSTGRES_PASSWORD:?}@postgres/hippo
  REDIS_URL: redis://redis
  # nginx arrives from this network's gateway, and a relayed JSON client from the other process.
  TRUSTED_PROXIES: &subnet 172.29.40.0/24

services:
  one:
    <<: *game
    ports: ["127.0.0.1:4001:4000"]
    environment:
      <<: *settings
      PUBLIC_ADDRESS: ${DOMAIN:?}/one
      PEER_URL: ws://one:4000

  two:
    <<: *game
    ports: ["127.0.0.1:4002:4000"]
    environment:
      <<: *settings
      PUBLIC_ADDRESS: ${DOMAIN:?}/two
      PEER_URL: ws://two:4000

  postgres:
    image: postgres:17
    # The details of an error would put the values of a refused row in the log.
    command: ["postgres", "-c", "log_error_verbosity=terse"]
    restart: unless-stopped
    environment:
      POSTGRES_USER: hippo
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, because the server that sets up a new database listens on its socket only.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=hippo"]
      interval: 2s
      retries: 30

  redis:
    image: redis:7
    restart: unless-stopped
    # It only lists what is running; all that must last is in PostgreSQL.
    command: ["redis-server", "--save", ""]
    healthcheck:
      test: ["CMD", "redis-cli", "ping"]
      interval: 2s
      retries: 30

networks:
  default:
    ipam:
      config:
        - subnet: *subnet

volumes:
  postgres:
