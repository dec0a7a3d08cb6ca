services:
  bot:
    build: .
    init: true
    restart: unless-stopped
    env_file: .env
    environment:
      NONOGRAM_DATA_DIR: /data
      NONOGRAM_METRICS_PORT: 9464
    volumes:
      - data:/data
    healthcheck:
      test:
        [CMD, node, -e, "fetch('http://127.0.0.1:9464/healthz').then((r) => process.exit(+!r.ok))"]
      interval: 30s
      start_period: 60s

volumes:
  data:
