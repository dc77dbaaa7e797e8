# Untested: no container has been run from this file.
# Put DUNLIN_SECRET_KEY and POSTGRES_PASSWORD in .env, each from `openssl rand -hex 32`.
services:
  dunlin:
    build: .
    env_file: .env
    environment:
      DATABASE_URL: postgres://dunlin:${POSTGRES_PASSWORD:?}@postgres/dunlin
      DOMAIN: ${DOMAIN:-http://127.0.0.1:4242}
    ports: ["127.0.0.1:4242:4242"]
    volumes: ["dunlin:/var/lib/dunlin"]
    depends_on:
      postgres: { condition: service_healthy }
    stop_grace_period: 2m
    restart: unless-stopped

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: dunlin
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username dunlin
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  dunlin:
  postgres:
