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

  # HTTPS for the board, with COMPOSE_PROFILES=https in .env. Caddy gets a certificate for the name
  # in NONOGRAM_WEB_URL. The shell checks that setting, because Compose would also demand it of
  # hosts who do not use this profile.
  caddy:
    image: caddy:2-alpine
    profiles: [https]
    restart: unless-stopped
    environment:
      NONOGRAM_WEB_URL: ${NONOGRAM_WEB_URL:-}
    command:
      - sh
      - -c
      - |
        case "$$NONOGRAM_WEB_URL" in
          https://?*) address=$${NONOGRAM_WEB_URL#https://} ;;
          *) echo 'In .env, set NONOGRAM_WEB_URL to https:// and your domain name.' >&2; exit 2 ;;
        esac
        exec caddy reverse-proxy --from "https://$${address%%/*}" --to bot:8080
    ports:
      - "80:80"
      - "443:443"
      - "443:443/udp"
    volumes:
      - certificates:/data

volumes:
  data:
  certificates:
