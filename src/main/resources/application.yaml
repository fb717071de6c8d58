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
    connection-init-sql: SET idle_in_transaction_session_timeout = '${tarifblick.storage.timeout-seconds:30}s'; SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 5
    data-source-properties:
      # For PostgreSQL: whole batches in one statement, and no row's values in an error.
      reWriteBatchedInserts: true
      logServerErrorDetail: false
      # A server that goes silent sends no reset. The server, in turn, ends a transaction whose node it no longer hears.
      loginTimeout: 5
      socketTimeout: ${tarifblick.storage.timeout-seconds:30}
      tcpKeepAlive: true
  jpa:
    open-in-view: false
    properties.hibernate.query.in_clause_parameter_padding: true
  mvc.problemdetails.enabled: true
  # A WebJar's path has its version in it.
  web.resources.cache.cachecontrol.max-age: 365d
  # So that a slow mail server, a watched file and a bill run do not wait for one another.
  task.scheduling.pool.size: 8
  lifecycle.timeout-per-shutdown-phase: 25s
  autoconfigure.exclude: org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration

server:
  shutdown: graceful
  # X-Forwarded-For and -Proto count only from a proxy at a private address.
  forward-headers-strategy: native
  compression.enabled: true
  tomcat:
    # More than the lanes take together, so that a thread is always left to turn a request away.
    threads.max: 1000
    connection-timeout: 20s
    keep-alive-timeout: 65s
  servlet.session:
    timeout: 30m
    tracking-modes: cookie
    cookie.same-site: lax

vaadin:
  allowed-packages: com.vaadin,at.tarifblick
  # A hidden tab sends nothing. A page that is closed says so itself, and the rest go with their session.
  heartbeat-interval: -1
  exclude-urls: /webjars/**,/api/**,/download/**,/brand/**,/actuator/**,/oauth2/**,/login/oauth2/**

management:
  endpoints.web:
    exposure.include: health,prometheus
    discovery.enabled: false
  # The outbox waits for a mail server that is down; the portal is still well.
  health.mail.enabled: false
  # It watches the working folder; the storage indicator watches the data folder.
  health.diskspace.enabled: false
  endpoint.health.status:
    order: DOWN,OUT_OF_SERVICE,READ_ONLY,UP,UNKNOWN
    http-mapping: {down: 503, out-of-service: 503, read-only: 503}

springdoc:
  api-docs.path: /api/v1/openapi
  paths-to-match: /api/v1/**
  default-produces-media-type: application/json
  override-with-generic-response: false

logging:
  level:
    root: warn
    at.tarifblick: info
    # Lost races are retried, and a real failure is logged where it ends up.
    org.hibernate.orm.jdbc.error: "off"
    # HSQLDB warns of every update that finds no row.
    org.hibernate.orm.jdbc.warn: error
    org.flywaydb.core.internal.sqlscript.DefaultSqlScriptExecutor: error
    org.springdoc.core.events: error
    org.flywaydb.core.internal.database.base: error
    # The commands say themselves why a start failed.
    org.springframework.boot.SpringApplication: "off"
    org.springframework.boot.diagnostics: "off"
  # Whatever a library puts in a message: no IBAN, phone number, e-mail address or link token reaches the log.
  pattern.console: '%d{yyyy-MM-dd''T''HH:mm:ss.SSSXXX} %-5level %logger{30}: %replace(%msg%n%ex){''\b[A-Z]{2}\d\d ?(?:[A-Z\d]{4} ?){2,7}[A-Z\d]{0,3}|\+?\d[\d /]{7,}\d|[\w.+-]+@[\w-]+\.[A-Za-z][\w.-]*|(?<=password/|email/)[\w-]+|tb_[\w-]+'', ''***''}%nopex'
