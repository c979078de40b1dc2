# Arsip on MongoDB, Neo4j and Redis. docs/deployment.md shows how to make the passwords that .env must hold.
x-arsip: &arsip
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 15s
  env_file: .env
  environment:
    HOST: 0.0.0.0
    PORT: "3000"
    ARSIP_DATA: /data
    MONGODB_URL: mongodb://arsip:${MONGODB_PASSWORD:?set it in .env}@mongodb/arsip?authSource=admin
    NEO4J_URL: bolt://neo4j:7687
    NEO4J_USER: neo4j
    NEO4J_PASSWORD: ${NEO4J_PASSWORD:?set it in .env}
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379
  volumes:
    - arsip:/data
  networks: [default, databases]
  depends_on:
    mongodb: { condition: service_healthy }
    neo4j: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  app:
    <<: *arsip
    # On loopback, for a proxy that adds TLS.
    ports:
      - 127.0.0.1:3000:3000

  worker:
    <<: *arsip
    command: [worker]
    healthcheck:
      test: [CMD, arsip, doctor, --databases]
      interval: 60s
      timeout: 30s

  mongodb:
    image: mongo:8.0
    restart: unless-stopped
    environment:
      # Without this, MongoDB 8.0 is reported not to start on Linux 6.19 to 7.0.13 (SERVER-121912).
      GLIBC_TUNABLES: glibc.pthread.rseq=1
      MONGO_INITDB_ROOT_USERNAME: arsip
      MONGO_INITDB_ROOT_PASSWORD: ${MONGODB_PASSWORD:?set it in .env}
    volumes:
      - mongodb:/data/db
    networks: [databases]
    healthcheck:
      # By its own name, since the first start runs a set-up server on loopback before the real one.
      test: [CMD, mongosh, --quiet, --host, mongodb, --eval, "db.adminCommand('ping')"]
      interval: 15s
      timeout: 10s
      start_period: 60s

  neo4j:
    image: neo4j:5.26-community
    restart: unless-stopped
    environment:
      NEO4J_AUTH: neo4j/${NEO4J_PASSWORD:?set it in .env}
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_dbms_security_allow__csv__import__from__file__urls: "false"
    volumes:
      - neo4j:/data
    networks: [databases]
    healthcheck:
      test: [CMD-SHELL, 'cypher-shell -u neo4j -p "$${NEO4J_AUTH#neo4j/}" "RETURN 1"']
      interval: 15s
      timeout: 15s
      start_period: 90s

  redis:
    image: redis:7
    restart: unless-stopped
    command:
      [
        redis-server,
        --appendonly,
        "yes",
        --maxmemory-policy,
        noeviction,
        --requirepass,
        "${REDIS_PASSWORD:?set it in .env}",
      ]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    volumes:
      - redis:/data
    networks: [databases]
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 15s
      timeout: 5s

networks:
  # The databases can neither be reached from outside nor reach out.
  databases:
    internal: true

volumes:
  arsip:
  mongodb:
  neo4j:
  redis:
