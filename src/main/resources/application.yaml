# The product's own settings. An operator's go in an application.yaml in the working folder; see docs/operating.md.
spring:
  application.name: tarifblick
  main:
    banner-mode: "off"
    log-startup-info: false
  datasource.hikari:
    maximum-pool-size: 16
    minimum-idle: 4
    connection-timeout: 5000
    validation-timeout: 2000
    data-source-properties:
      # For PostgreSQL: whole batches in one statement, and no row's values in an error.
      reWriteBatchedInserts: true
      logServerErrorDetail: false
  jpa:
    open-in-view: false
    properties.hibernate.query.in_clause_parameter_padding: true
  mail.properties.mail.smtp:
    connectiontimeout: 10000
    timeout: 10000
    writetimeout: 10000
  mvc.problemdetails.enabled: true
  # So that a slow mail server, a watched file and a bill run do not wait for one another.
  task.scheduling.pool.size: 8
  lifecycle.timeout-per-shutdown-phase: 25s
  autoconfigure.exclude: org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration

server:
  shutdown: graceful
  # X-Forwarded-For and -Proto count only from a proxy at a private address.
  forward-headers-strategy: native
  compression.enabled: true
  servlet.session:
    timeout: 30m
    tracking-modes: cookie
    cookie.same-site: lax

vaadin:
  allowed-packages: com.vaadin,at.tarifblick
  exclude-urls: /api/**,/download/**,/brand/**,/actuator/**

management:
  endpoints.web:
    exposure.include: health,prometheus
    discovery.enabled: false
  # The outbox waits for a mail server that is down; the portal is still well.
  health.mail.enabled: false

springdoc:
  api-docs.path: /api/v1/openapi
  paths-to-match: /api/v1/**

logging:
  level:
    root: warn
    at.tarifblick: info
    # Lost races are retried, and a real failure is logged where it ends up.
    org.hibernate.orm.jdbc.error: "off"
    # HSQLDB warns of every update that finds no row.
    org.hibernate.orm.jdbc.warn: error
    org.springdoc.core.events: error
    org.flywaydb.core.internal.database.base: error
    # The commands say themselves why a start failed.
    org.springframework.boot.SpringApplication: "off"
    org.springframework.boot.diagnostics: "off"
  # Whatever a library puts in a message: no phone number, e-mail address or link token reaches the log.
  pattern.console: '%d{yyyy-MM-dd''T''HH:mm:ss.SSSXXX} %-5level %logger{30}: %replace(%msg%n%ex){''\+?\d[\d /]{7,}\d|[\w.+-]+@[\w-]+\.[A-Za-z][\w.-]*|(?<=password/)[\w-]+|tb_[\w-]+'', ''***''}%nopex'
