# Two nodes on one PostgreSQL, behind a proxy that ends TLS. docs/operating.md says what to put beside this file.
x-node: &node
  build:
    context: ..
    dockerfile: docker/Dockerfile
  restart: unless-stopped
  stop_grace_period: 60s
  mem_limit: 1536m
  environment:
    SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/tarifblick
    SPRING_DATASOURCE_USERNAME: tarifblick
    SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    SPRING_CONFIG_ADDITIONALLOCATION: optional:file:/etc/tarifblick/
    TARIFBLICK_OPERATOR_URL: ${PORTAL_URL:?name the address of the portal, such as https://portal.example.org}
    TARIFBLICK_TARIFFS: /etc/tarifblick/tariffs
  volumes:
    - ./config:/etc/tarifblick:ro
    - ./config/tariffs:/etc/tarifblick/tariffs:ro
  depends_on:
    postgres:
      condition: service_healthy

services:
  node1: *node
  node2: *node

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: tarifblick
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, tarifblick]
      interval: 5s

  proxy:
    image: nginx:1.28
    restart: unless-stopped
    ports:
      - "443:443"
    volumes:
      - ./nginx.conf:/etc/nginx/conf.d/default.conf:ro
      - ./tls:/etc/nginx/tls:ro
    depends_on:
      node1:
        condition: service_healthy
      node2:
        condition: service_healthy

  # Only with --profile radius; see docs/live-usage.md.
  radius:
    build: radius
    profiles: [radius]
    restart: unless-stopped
    ports:
      - "1812-1813:1812-1813/udp"
    environment:
      TARIFBLICK_URL: http://node1:8080
      TARIFBLICK_TOKEN: ${RADIUS_TOKEN:-}
      RADIUS_GATEWAY: ${RADIUS_GATEWAY:-}
      RADIUS_SECRET: ${RADIUS_SECRET:-}
      RADIUS_REQUIRE_MESSAGE_AUTHENTICATOR: ${RADIUS_REQUIRE_MESSAGE_AUTHENTICATOR:-no}

volumes:
  postgres:
