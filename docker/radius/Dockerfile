FROM debian:bookworm-slim
RUN apt-get update && apt-get install -y --no-install-recommends freeradius freeradius-rest && rm -rf /var/lib/apt/lists/*
COPY --chmod=644 radiusd.conf /etc/tarifblick-radius/
RUN chmod 755 /etc/tarifblick-radius
ENV RADIUS_ADDRESS=0.0.0.0 RADIUS_AUTH_PORT=1812 RADIUS_ACCT_PORT=1813
USER freerad
EXPOSE 1812/udp 1813/udp
CMD ["freeradius", "-f", "-d", "/etc/tarifblick-radius"]
