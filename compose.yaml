# Not yet run in Docker. Fill in .env from .env.example, and put a proxy with TLS in front of port 3000.
services:
  postern:
    build: .
    env_file: .env
    environment: &environment
      DATABASE_URL: postgresql://postern:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@database/postern
      TRUSTED_PROXY_HOPS: ${TRUSTED_PROXY_HOPS:-1}
    ports:
      - 127.0.0.1:3000:3000
    depends_on:
      database:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped

  # docker compose run --rm cli doctor
  cli:
    profiles: [cli]
    build: { context: ., target: build }
    # `up --build` passes over a service with a profile, so this one is built each time it is run.
    pull_policy: build
    entrypoint: [npm, run, cli, --]
    env_file: .env
    environment: *environment
    volumes:
      - ./transfer:/app/transfer
    depends_on: [database]

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: postern
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "postern"]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  database:
