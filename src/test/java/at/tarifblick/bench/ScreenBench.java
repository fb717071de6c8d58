package at.tarifblick.bench;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.contract.Search;
import at.tarifblick.support.Population;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;

/** The server's time for what people wait for, at full size and at a tenth of it. Every request is for another subscriber. */
final class ScreenBench {
    private static final int WARM_UP = 600;
    private static final int SAMPLES = 400;
    private static final String NOW = "2025-03-25T12:00";

    private ScreenBench() {}

    static void screens() throws Exception {
        for (var database : Bench.databases().entrySet()) {
            var full = measure(database.getValue(), 10_000);
            var tenth = measure(database.getValue(), 1000);
            full.forEach((work, time) -> Bench.report(
                    "%s, %s: 95 %% within %.1f ms; at a tenth %.1f ms; %.2f ×",
                    database.getKey(), work, time, tenth.get(work), time / tenth.get(work)));
        }
    }

    static void search() throws Exception {
        var population = new Population(100_000);
        for (var database : Bench.databases().entrySet()) {
            try (var portal = Bench.portal(database.getValue(), population)) {
                var times = new ArrayList<Double>();
                for (int i = 0; i < WARM_UP + SAMPLES; i++) {
                    int index = i * 97;
                    times.add(1000 * Bench.seconds(() -> search(portal, population, index)));
                }
                Bench.report(
                        "%s, 100,000 subscriptions: 95 %% within %.1f ms",
                        database.getKey(), Bench.percentile(times.subList(WARM_UP, times.size()), 95));
            }
        }
    }

    private static Map<String, Double> measure(String server, int subscribers) throws Exception {
        var population = new Population(subscribers);
        try (var portal = Bench.portal(server, population)) {
            portal.clock.set(NOW);
            Bench.send(portal.api(), Bench.file(population.usage(Sheets.MARCH, TestClock.at(NOW), 300 * subscribers)));
            Session.createAccounts(portal.get(DataSource.class));
            var times = new LinkedHashMap<String, List<Double>>();
            for (int i = 0; i < WARM_UP + SAMPLES; i++) {
                int index = i * 7919 % subscribers;
                int other = (index + subscribers / 2 + 1) % subscribers;
                var session = new Session(portal.api(), population.number(index));
                var otherSession = new Session(portal.api(), population.number(other));
                var work = new LinkedHashMap<String, Bench.Benchmark>();
                work.put(
                        "overview",
                        () -> assertThat(session.open("line/" + (index + 1))).contains("Kosten bisher"));
                work.put(
                        "first page of charges",
                        () -> assertThat(otherSession.open("line/" + (other + 1) + "/charges"))
                                .contains("Verbindungen"));
                work.put("search", () -> search(portal, population, index));
                work.put(
                        "authorisation",
                        () -> assertThat(portal.api()
                                        .json(
                                                "subscriptions/"
                                                        + population
                                                                .number((index + 3) % subscribers)
                                                                .digits() + "/authorisations",
                                                "{\"service\": \"data\"}")
                                        .status())
                                .isEqualTo(200));
                for (var each : work.entrySet()) {
                    times.computeIfAbsent(each.getKey(), name -> new ArrayList<>())
                            .add(1000 * Bench.seconds(each.getValue()));
                }
            }
            var percentiles = new LinkedHashMap<String, Double>();
            times.forEach((work, all) -> percentiles.put(work, Bench.percentile(all.subList(WARM_UP, all.size()), 95)));
            return percentiles;
        }
    }

    /** In turn: a number, its last digits, a full name, a surname that a seventh of all have, and an e-mail address. */
    private static void search(TestPortal portal, Population population, int index) {
        var queries = List.of(
                population.number(index).national(),
                population.number(index).toString().substring(8),
                population.name(index),
                "Mueller",
                "p" + index + "@example.org");
        assertThat(portal.get(Search.class)
                        .find(Actor.SYSTEM, queries.get(index % queries.size()), 0)
                        .items())
                .isNotEmpty();
    }
}
