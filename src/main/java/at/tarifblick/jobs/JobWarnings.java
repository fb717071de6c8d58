package at.tarifblick.jobs;

import at.tarifblick.access.Actor;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** What jobs want a person to know, though they ran to their end. */
@Service
public class JobWarnings {
    private static final int MOST_KEPT = 20;
    private static final int WIDTH = 2000;

    /**
     * One report of a job.
     *
     * @param owner the simple name of the job's class
     * @param subject what it is about, such as a month
     * @param since when the job first said just this
     */
    public record Report(String owner, String subject, Instant since) {}

    public record Warnings(Report report, List<Label> lines) {}

    private record Row(Report report, Label line) {}

    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final Clock clock;

    JobWarnings(JdbcClient jdbc, Transactions transactions, Clock clock) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Replaces what the job last said; no lines clear it. The same again stays dismissed. */
    public void report(Class<?> job, String subject, List<Label> warnings) {
        var owner = job.getSimpleName();
        var lines = fitted(warnings);
        transactions.run(() -> {
            var earlier = rows("job = ?", owner);
            if (earlier.stream().map(Row::line).toList().equals(lines)
                    && earlier.stream().allMatch(row -> row.report().subject().equals(subject))) {
                return;
            }
            jdbc.sql("DELETE FROM job_warning WHERE job = ?").param(owner).update();
            long now = clock.millis();
            for (int index = 0; index < lines.size(); index++) {
                var line = lines.get(index);
                jdbc.sql("INSERT INTO job_warning VALUES (?, ?, ?, ?, ?, ?, FALSE)")
                        .params(owner, subject, index, line.german(), line.english(), now)
                        .update();
            }
        });
    }

    public List<Warnings> open(Actor actor) {
        actor.requireAdministrator();
        return rows("dismissed = FALSE").stream()
                .collect(Collectors.groupingBy(
                        Row::report, LinkedHashMap::new, Collectors.mapping(Row::line, Collectors.toList())))
                .entrySet()
                .stream()
                .map(group -> new Warnings(group.getKey(), group.getValue()))
                .toList();
    }

    /** A newer report, which the administrator has not seen, stays. */
    public void dismiss(Actor actor, Report report) {
        actor.requireAdministrator();
        jdbc.sql("UPDATE job_warning SET dismissed = TRUE WHERE job = ? AND subject = ? AND reported_ms = ?")
                .params(report.owner(), report.subject(), report.since().toEpochMilli())
                .update();
    }

    private static List<Label> fitted(List<Label> warnings) {
        var first = warnings.stream()
                .limit(MOST_KEPT)
                .map(line -> new Label(Columns.fitted(line.german(), WIDTH), Columns.fitted(line.english(), WIDTH)));
        int more = warnings.size() - MOST_KEPT;
        return Stream.concat(
                        first, more > 0 ? Stream.of(Phrase.of("home.more", more).label()) : Stream.empty())
                .toList();
    }

    private List<Row> rows(String condition, Object... values) {
        return jdbc.sql("SELECT job, subject, reported_ms, german, english FROM job_warning WHERE " + condition
                        + " ORDER BY job, subject, line_number")
                .params(values)
                .query((row, index) -> new Row(
                        new Report(row.getString(1), row.getString(2), Instant.ofEpochMilli(row.getLong(3))),
                        new Label(row.getString(4), row.getString(5))))
                .list();
    }
}
