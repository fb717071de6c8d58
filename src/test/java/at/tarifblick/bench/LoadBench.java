package at.tarifblick.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Portal;
import at.tarifblick.Sheets;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.support.Api;
import at.tarifblick.support.Jar;
import at.tarifblick.support.Population;
import at.tarifblick.support.TestDatabase;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.sql.DataSource;

/** The jar in a bounded heap, under load from this process over loopback. */
final class LoadBench {
    private static final int SESSIONS = 500;
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(5);
    private static final Duration LONGEST_LOAD = Duration.ofMinutes(20);

    private LoadBench() {}

    static void sessions() throws Exception {
        for (var database : Bench.databases().entrySet()) {
            Bench.report("%s", database.getKey());
            sessionsOn(database.getValue());
        }
    }

    private static void sessionsOn(String server) throws Exception {
        var population = new Population(2000);
        var now = Portal.systemClock().instant();
        var records = population.usage(BillingTime.month(now), now, 600_000).toList();
        withPortal(server, population, "-Xmx1g", portal -> {
            var api = portal.api();
            Bench.send(api, Bench.file(records.stream().limit(300_000)));
            var sessions = new ArrayList<Session>();
            // The database's cache and the compiler settle before the first reading.
            IntStream.range(0, SESSIONS)
                    .forEach(index -> api.get("subscriptions/"
                            + population.number(index).digits() + "/months/" + BillingTime.month(now)));
            IntStream.range(0, 20).forEach(index -> overview(api, population, index));
            long before = liveBytes(portal);
            IntStream.range(0, SESSIONS).forEach(index -> sessions.add(overview(api, population, index)));
            long after = liveBytes(portal);
            Bench.report(
                    "%d sessions on the overview: %.0f kB each; heap %d MB with them, %d MB without",
                    SESSIONS, (after - before) / 1024.0 / SESSIONS, after >> 20, before >> 20);
            whileImporting(
                    api,
                    Bench.file(records.stream().skip(300_000)),
                    300_000,
                    sessions.stream().<Runnable>map(session -> session::poll).toList());
        });
    }

    static void largeFile() throws Exception {
        var population = new Population(10_000);
        var file = Bench.file(population.usage(Sheets.MARCH, 5_000_000));
        withPortal("", population, "-Xmx512m", portal -> {
            var api = portal.api();
            var visitors = IntStream.range(0, 5).<Runnable>mapToObj(index -> {
                var session = overview(api, population, index);
                return () -> session.open("line/" + (index + 1));
            });
            whileImporting(api, file, 5_000_000, visitors.toList());
        });
    }

    private interface Load {
        void on(Jar portal) throws Exception;
    }

    private static void withPortal(String server, Population population, String heap, Load load) throws Exception {
        try (var database = TestDatabase.on(server)) {
            try (var preparing = new TestPortal(database.settings())) {
                preparing.api().csv("customers", population.customers());
                Session.createAccounts(preparing.get(DataSource.class));
            }
            try (var portal = Jar.serve(database, Map.of(), List.of(heap, "-XX:+ExitOnOutOfMemoryError"))) {
                load.on(portal);
                Bench.report(
                        "Errors in the portal's log: %d",
                        portal.output()
                                .lines()
                                .filter(line -> line.contains("ERROR"))
                                .count());
            }
        }
    }

    /** Each visitor asks as often as an open page does, until the import is done. */
    private static void whileImporting(Api api, Path file, int records, List<Runnable> visitors) throws Exception {
        var times = new CopyOnWriteArrayList<Double>();
        var errors = new AtomicInteger();
        try (var clock = Executors.newScheduledThreadPool(32)) {
            for (int i = 0; i < visitors.size(); i++) {
                var visitor = visitors.get(i);
                var unused = clock.scheduleWithFixedDelay(
                        () -> {
                            try {
                                times.add(1000 * Bench.seconds(visitor::run));
                            } catch (Exception e) {
                                errors.incrementAndGet();
                            }
                        },
                        POLL_INTERVAL.toMillis() * i / visitors.size(),
                        POLL_INTERVAL.toMillis(),
                        TimeUnit.MILLISECONDS);
            }
            var importing = clock.submit(
                    () -> Bench.seconds(() -> assertThat(Bench.send(api, file)).isEqualTo(records)));
            double seconds = importing.get(LONGEST_LOAD.toSeconds(), TimeUnit.SECONDS);
            Bench.report(
                    "%,d records in %.0f s; meanwhile %,d requests, half within %.0f ms, 95 %% within %.0f ms, the slowest %.0f ms; %d errors",
                    records,
                    seconds,
                    times.size(),
                    Bench.percentile(times, 50),
                    Bench.percentile(times, 95),
                    Bench.percentile(times, 100),
                    errors.get());
        }
    }

    private static Session overview(Api api, Population population, int index) {
        var session = new Session(api, population.number(index));
        assertThat(session.open("line/" + (index + 1))).contains("März bisher");
        return session;
    }

    /** A class histogram collects the garbage first, and ends with the total. */
    private static long liveBytes(Jar portal) throws IOException {
        var jcmd = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        Long.toString(portal.pid()),
                        "GC.class_histogram")
                .start();
        return Long.parseLong(
                new String(jcmd.getInputStream().readAllBytes(), UTF_8).strip().replaceFirst("(?s).*\\s", ""));
    }
}
