# Two stateless replicas on one module cache:
#   MIB2YANG_TOKEN=… POSTGRES_PASSWORD=… docker compose up --build
services:
  mib2yang:
    build: .
    deploy:
      replicas: 2
    ports:
      - 127.0.0.1:8080-8081:8080
    environment:
      MIB2YANG_STORE: postgres://mib2yang@db/mib2yang
      MIB2YANG_TOKEN: ${MIB2YANG_TOKEN:?choose a token for writes}
      PGPASSWORD: ${POSTGRES_PASSWORD:?choose a database password}
    depends_on:
      db:
        condition: service_healthy
    read_only: true
    stop_grace_period: 2m
    restart: unless-stopped

  db:
    image: docker.io/library/postgres:17
    environment:
      POSTGRES_USER: mib2yang
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a database password}
    volumes:
      - modules:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --username, mib2yang]
      interval: 5s
    restart: unless-stopped

volumes:
  modules:
