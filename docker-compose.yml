services:
  bot:
    build: .
    init: true
    restart: unless-stopped
    env_file: .env
    environment:
      NONOGRAM_DATA_DIR: /data
      NONOGRAM_METRICS_PORT: 9464
      NONOGRAM_WEB_HOST: 0.0.0.0
      NONOGRAM_WEB_PORT: 8080
    # The board, if .env sets NONOGRAM_WEB_URL, for a proxy on this machine.
    ports:
      - "127.0.0.1:${NONOGRAM_WEB_PORT:-8080}:8080"
    volumes:
      - data:/data
    healthcheck:
      test:
        [CMD, node, -e, "fetch('http://127.0.0.1:9464/healthz').then((r) => process.exit(+!r.ok))"]
      interval: 30s
      start_period: 60s

volumes:
  data:
