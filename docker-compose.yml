# railcst in production, behind your own TLS proxy. Copy .env.example to .env and fill it in.
# docs/operations.md explains the rest.

x-environment: &environment
  SECRET_KEY: ${SECRET_KEY:?Set it in .env}
  RAILCST_URL: ${RAILCST_URL:?Set it in .env}
  DATABASE_URL: postgres://railcst@postgres:5432/railcst
  PGPASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
  REDIS_URL: redis://redis:6379/0
  EMAIL_URL: ${EMAIL_URL:-}
  RAILCST_API_RATE: ${RAILCST_API_RATE:-}
  RAILCST_EUROSTAT_URL: ${RAILCST_EUROSTAT_URL:-}
  RAILCST_FROM_EMAIL: ${RAILCST_FROM_EMAIL:-}
  RAILCST_JOB_LEASE_SECONDS: ${RAILCST_JOB_LEASE_SECONDS:-}
  RAILCST_LOG_FORMAT: ${RAILCST_LOG_FORMAT:-}
  RAILCST_LOG_REQUESTS: ${RAILCST_LOG_REQUESTS:-}
  RAILCST_OIDC_CLIENT_ID: ${RAILCST_OIDC_CLIENT_ID:-}
  RAILCST_OIDC_CLIENT_SECRET: ${RAILCST_OIDC_CLIENT_SECRET:-}
  RAILCST_OIDC_ISSUER: ${RAILCST_OIDC_ISSUER:-}
  RAILCST_OIDC_NAME: ${RAILCST_OIDC_NAME:-}
  RAILCST_OLD_SECRET_KEYS: ${RAILCST_OLD_SECRET_KEYS:-}
  RAILCST_ORGANISATION: ${RAILCST_ORGANISATION:-}
  RAILCST_OTHER_HOSTS: ${RAILCST_OTHER_HOSTS:-}
  RAILCST_PUBLIC_RESULTS: ${RAILCST_PUBLIC_RESULTS:-}
  RAILCST_PULSE_FILE: /tmp/pulse
  RAILCST_REQUIRE_TOTP: ${RAILCST_REQUIRE_TOTP:-}
  RAILCST_TIME_ZONE: ${RAILCST_TIME_ZONE:-}
  RAILCST_TRUSTED_PROXIES: ${RAILCST_TRUSTED_PROXIES:-}
  RAILCST_WEB_PROCESSES: ${RAILCST_WEB_PROCESSES:-}

x-logging: &logging
  driver: json-file
  options: {max-size: 20m, max-file: "10"}

x-railcst: &railcst
  build: .
  environment: *environment
  logging: *logging
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

x-pulse: &pulse
  test: [CMD-SHELL, 'find "$$RAILCST_PULSE_FILE" -mmin -1 | grep -q .']
  interval: 15s
  start_period: 60s

services:
  migrate:
    <<: *railcst
    command: [railcst, migrate, --no-input]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *railcst
    command: [gunicorn, --config, "python:config.gunicorn", config.wsgi]
    ports: ["127.0.0.1:${RAILCST_PORT:-8000}:8000"]
    stop_grace_period: 35s
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - from urllib.request import urlopen; urlopen("http://127.0.0.1:8000/readyz")
      interval: 15s
      timeout: 10s
      start_period: 60s

  worker:
    <<: *railcst
    command: [celery, --quiet, --app, config.celery, worker, --concurrency, "2"]
    stop_grace_period: 60s
    healthcheck: *pulse

  beat:
    <<: *railcst
    command: [celery, --quiet, --app, config.celery, beat]
    healthcheck: *pulse

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: railcst
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    logging: *logging
    restart: unless-stopped
    healthcheck:
      # Over TCP, since the server that sets up a new volume answers on the socket too.
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, "5432", --username, railcst]
      interval: 5s
      start_period: 60s

  redis:
    # It keeps nothing on disk: every job's state is in the database.
    image: redis:7
    command: [redis-server, --save, "", --appendonly, "no"]
    logging: *logging
    restart: unless-stopped
    healthcheck:
      test: [CMD, redis-cli, -p, "6379", ping]
      interval: 5s

volumes:
  database:
