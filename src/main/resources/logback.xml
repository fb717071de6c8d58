<?xml version="1.0" encoding="UTF-8"?>
<!-- Quiet until Spring applies the levels and the pattern of application.yaml. The commands without Spring stay so. -->
<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>${CONSOLE_LOG_PATTERN:-%level %msg%n}</pattern>
    </encoder>
  </appender>
  <root level="error">
    <appender-ref ref="console"/>
  </root>
</configuration>
