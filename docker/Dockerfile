# Build the jar first (./tarifblick --help does), then from the project's root: docker build -f docker/Dockerfile .
FROM eclipse-temurin:25-jre AS layers
WORKDIR /build
COPY target/tarifblick.jar .
RUN java -Djarmode=tools -jar tarifblick.jar extract --layers --destination extracted

FROM eclipse-temurin:25-jre
# For names in scripts that the shipped fonts lack.
RUN apt-get update && apt-get install -y --no-install-recommends fonts-droid-fallback fonts-noto-core && rm -rf /var/lib/apt/lists/*
RUN useradd --system --uid 10001 --no-create-home tarifblick \
 && install --directory --owner tarifblick --mode 700 /var/lib/tarifblick

# From what changes least to what changes most, so that a release ships only its last layer.
COPY --from=layers /build/extracted/dependencies/ /opt/tarifblick/
COPY --from=layers /build/extracted/spring-boot-loader/ /opt/tarifblick/
COPY --from=layers /build/extracted/snapshot-dependencies/ /opt/tarifblick/
COPY --from=layers /build/extracted/application/ /opt/tarifblick/
COPY --chmod=755 docker/healthy /usr/local/bin/healthy

USER 10001
WORKDIR /var/lib/tarifblick
VOLUME /var/lib/tarifblick
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=8s --start-period=90s CMD ["healthy"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/tarifblick/tarifblick.jar"]
CMD ["serve"]
