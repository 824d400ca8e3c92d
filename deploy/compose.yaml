# POSTGRES_PASSWORD=<letters and digits> docker compose -f deploy/compose.yaml up
name: grantbook

services:
  grantbook:
    build: { context: .., dockerfile: deploy/Dockerfile }
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    ports: ["127.0.0.1:3000:3000"]
    environment:
      DATABASE_URL: postgres://grantbook:${POSTGRES_PASSWORD:?choose a password for the database}@postgres:5432/grantbook
      GRANTBOOK_URL: ${GRANTBOOK_URL:-http://127.0.0.1:3000}
      GRANTBOOK_ADMIN_EMAIL: ${GRANTBOOK_ADMIN_EMAIL:-}
      GRANTBOOK_ADMIN_PASSWORD: ${GRANTBOOK_ADMIN_PASSWORD:-}
      GRANTBOOK_ADMIN_KEY: ${GRANTBOOK_ADMIN_KEY:-}
      GRANTBOOK_SAMPLE: ${GRANTBOOK_SAMPLE:-0}
    depends_on:
      postgres: { condition: service_healthy }

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: grantbook
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=grantbook"]
      interval: 2s
      retries: 30

volumes:
  postgres:
