# POSTGRES_PASSWORD and LABCAL_URL come from the environment or from a file named .env; see docs/server.md.
x-labcal: &labcal
  build: .
  init: true
  restart: unless-stopped
  environment:
    DATABASE_URL: postgresql://labcal@database:5432/labcal
    PGPASSWORD: ${POSTGRES_PASSWORD:?Choose a POSTGRES_PASSWORD}
    CELERY_BROKER_URL: redis://broker:6379/0
    # These are passed on where they are set.
    LABCAL_URL:
    LABCAL_MAIL_URL:
    LABCAL_MAIL_FROM:
    LABCAL_FILES_URL:
    LABCAL_RECOVERY_SECONDS:
    LABCAL_IDLE_MINUTES:
    LABCAL_REQUESTS_PER_MINUTE:
    LABCAL_PUBLIC_REQUESTS_PER_MINUTE:
    AWS_ACCESS_KEY_ID:
    AWS_SECRET_ACCESS_KEY:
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
      timeout: 10s
      start_period: 2m

  # The web service migrates before it answers, so these wait for it.
  worker:
    <<: *labcal
    # With mingle and gossip, which LabCal does not need, workers are known to stall after Redis restarts.
    command: ["celery", "--app", "labcal", "worker", "--concurrency", "1", "--without-mingle", "--without-gossip"]
    deploy:
      replicas: ${LABCAL_WORKERS:-2}
    stop_grace_period: 1m
    depends_on:
      web: { condition: service_healthy }
    healthcheck:
      test: ["CMD-SHELL", "celery --app labcal inspect ping --timeout 10 --destination celery@$$HOSTNAME"]
      interval: 1m
      timeout: 30s

  beat:
    <<: *labcal
    command: ["celery", "--app", "labcal", "beat"]
    depends_on:
      web: { condition: service_healthy }
    healthcheck:
      test: ["CMD-SHELL", "find $$LABCAL_DATA/beat-alive -mmin -5 | grep -q ."]
      interval: 1m

  database:
    image: postgres:15
    stop_grace_period: 1m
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
