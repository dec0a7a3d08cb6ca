# The bot with Redis, PostgreSQL and two workers:
#   docker compose -f docker-compose.yml -f docker-compose.cluster.yml up -d
services:
  # The board's port comes from the first file.
  bot:
    environment:
      REDIS_URL: redis://redis:6379
      DATABASE_URL: postgres://nonogram:${POSTGRES_PASSWORD:?Set it in .env}@postgres/nonogram
    depends_on:
      redis: { condition: service_healthy }
      postgres: { condition: service_healthy }

  # Workers get neither the token nor the database.
  worker:
    build: .
    command: worker
    init: true
    restart: unless-stopped
    environment:
      REDIS_URL: redis://redis:6379
      NONOGRAM_METRICS_PORT: 9464
    deploy:
      replicas: 2
    depends_on:
      redis: { condition: service_healthy }
    healthcheck:
      test:
        [CMD, node, -e, "fetch('http://127.0.0.1:9464/healthz').then((r) => process.exit(+!r.ok))"]
      interval: 30s
      start_period: 30s

  # A job is worthless after a few minutes, so Redis saves nothing.
  redis:
    image: redis:7-alpine
    command: [redis-server, --save, "", --maxmemory-policy, noeviction]
    restart: unless-stopped
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

  postgres:
    image: postgres:15-alpine
    restart: unless-stopped
    environment:
      POSTGRES_USER: nonogram
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, nonogram]
      interval: 5s

volumes:
  postgres:
