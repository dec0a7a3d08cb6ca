services:
  bot:
    build: .
    init: true
    restart: unless-stopped
    env_file: .env
    environment:
      NONOGRAM_DATA_DIR: /data
    volumes:
      - data:/data

volumes:
  data:
