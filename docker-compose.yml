# POSTGRES_PASSWORD and LABCAL_URL come from the environment or from a file named .env; see docs/server.md.
x-labcal: &labcal
  build: .
  restart: unless-stopped
  environment:
    DATABASE_URL: postgresql://labcal@database:5432/labcal
    PGPASSWORD: ${POSTGRES_PASSWORD:?Choose a POSTGRES_PASSWORD}
    CELERY_BROKER_URL: redis://broker:6379/0
    LABCAL_URL: ${LABCAL_URL:-}
  volumes:
    - data:/data

services:
  web:
    <<: *labcal
    command: ["labcal", "serve", "--host", "0.0.0.0", "--port", "8000"]
    ports:
      - ${LABCAL_LISTEN:-127.0.0.1:8000}:8000
    depends_on:
      database: { condition: service_healthy }
      broker: { condition: service_healthy }
    healthcheck:
      test: ["CMD", "python", "-c", "import urllib.request as web; web.urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 10s
      start_period: 2m

  # The web service migrates before it answers, so these wait for it.
  worker:
    <<: *labcal
    command: ["celery", "--app", "labcal", "worker", "--concurrency", "1"]
    stop_grace_period: 1m
    depends_on:
      web: { condition: service_healthy }
    healthcheck:
      test: ["CMD-SHELL", "celery --app labcal inspect ping --destination celery@$$HOSTNAME"]
      interval: 1m
      timeout: 30s

  beat:
    <<: *labcal
    command: ["celery", "--app", "labcal", "beat"]
    depends_on:
      web: { condition: service_healthy }

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: labcal
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Choose a POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "labcal"]
      interval: 5s

  # Jobs live in the database, so the broker keeps nothing.
  broker:
    image: redis:7
    restart: unless-stopped
    command: ["redis-server", "--save", "", "--appendonly", "no"]
    healthcheck:
      test: ["CMD", "redis-cli", "ping"]
      interval: 5s

volumes:
  data:
  database:
