# Sourced by .ci/run and the tarifblick script. Starts a throw-away PostgreSQL on loopback, and stops it on exit.

# Debian keeps the server's programs off the PATH.
postgres_folder() {
  local initdb
  initdb=$(command -v initdb || find /usr/lib/postgresql -name initdb 2>/dev/null | sort -V | tail -n 1)
  [ -n "$initdb" ] && dirname "$initdb"
}

# PostgreSQL refuses to run as root.
as_postgres() {
  if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi
}

# Takes further options for the server.
start_postgres() {
  local bin port
  bin=$(postgres_folder) || return 1
  cluster=$(mktemp -d)
  [ "$(id -u)" != 0 ] || chown postgres "$cluster"
  as_postgres "$bin/initdb" --pgdata "$cluster" --username tarifblick --auth trust --encoding UTF8 --locale C.UTF-8 \
    --locale-provider icu --icu-locale de-AT >/dev/null || return 1
  # shellcheck disable=SC2064
  trap "as_postgres '$bin/pg_ctl' --pgdata '$cluster' --mode immediate --silent stop; rm -rf '$cluster'" EXIT
  for port in $(seq 54320 54339); do
    if as_postgres "$bin/pg_ctl" --pgdata "$cluster" --log "$cluster/log" --silent --wait \
      --options "-p $port -k $cluster -c listen_addresses=127.0.0.1 $*" start 2>/dev/null; then
      export TARIFBLICK_TEST_POSTGRES="jdbc:postgresql://127.0.0.1:$port/postgres?user=tarifblick"
      return
    fi
  done
  return 1
}
