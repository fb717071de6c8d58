package at.tarifblick.intake;

import at.tarifblick.access.Actor;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.contract.KnownLines;
import at.tarifblick.contract.RowOutcome;
import at.tarifblick.metering.Counts;
import at.tarifblick.metering.Metering;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.records.Arrival;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.Matching;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.Glance;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Imports the beginning of a file, and takes it back. */
@org.springframework.stereotype.Service
public class Previews {
    private static final int EXAMPLES = 5;

    private final Readers readers;
    private final Metering metering;
    private final Enrolment enrolment;
    private final Tariffs tariffs;
    private final KnownLines lines;
    private final Transactions transactions;
    private final FileLimits limits;

    Previews(
            Readers readers,
            Metering metering,
            Enrolment enrolment,
            Tariffs tariffs,
            KnownLines lines,
            Transactions transactions,
            IntakeSettings settings) {
        this.readers = readers;
        this.metering = metering;
        this.enrolment = enrolment;
        this.tariffs = tariffs;
        this.lines = lines;
        this.transactions = transactions;
        limits = settings.limits();
    }

    public Preview of(Actor actor, Delivery delivery, InputStream content) {
        actor.requireAdministrator();
        return delivery.kind() == FileKind.USAGE
                ? usage(Beginning.of(content, readers.ofUsage(delivery)), delivery.corrects())
                : customers(
                        actor.because("Preview"),
                        Beginning.of(content, readers.ofCustomers(delivery)),
                        delivery.corrects());
    }

    public Glance glance(Actor actor, InputStream content) {
        actor.requireAdministrator();
        return Glance.at(content, limits);
    }

    public Matching suggest(FileKind kind, Glance file, boolean headed) {
        return new Matching(kind == FileKind.CUSTOMERS, file, headed, lines.forOneFile());
    }

    private Preview usage(Beginning<UsageRecord> read, boolean replaces) {
        var tried = metering.tryOut(Beginning.bySubscriber(read), replaces);
        var rejected = tried.result().rejected;
        var examples = Beginning.arrivals(read)
                .limit(EXAMPLES)
                .map(arrival -> new Preview.Example(
                        cells(arrival),
                        switch (tried.outcomes().get(arrival.line())) {
                            case Charge charge -> texts -> texts.show(charge.amount());
                            case Held cause ->
                                Phrase.of("admin.imports.would-be-held", Phrase.of("admin.held.cause", cause));
                            case null ->
                                Phrase.of(
                                        rejected.stream().anyMatch(row -> row.line() == arrival.line())
                                                ? "admin.imports.rejected"
                                                : "admin.imports.duplicate");
                        }))
                .toList();
        return read.preview(
                examples,
                tried.result(),
                rejected.stream().filter(row -> row.column().equals("id")).count());
    }

    private Preview customers(Actor actor, Beginning<CustomerRow> read, boolean corrects) {
        var sum = new Counts();
        var outcomes = new HashMap<CustomerRow, RowOutcome>();
        var work = new CustomerWork(
                rows -> {
                    var tried = transactions.tryOut(() -> enrolment.enrolAll(actor, rows, corrects));
                    IntStream.range(0, rows.size()).forEach(i -> outcomes.putIfAbsent(rows.get(i), tried.get(i)));
                    return tried;
                },
                corrects,
                tariffs.catalog(),
                sum::add);
        work.nameColumns(read.columns);
        read.good.forEach(row -> work.accept(row.line(), row.value()));
        work.flush();
        var examples = read.good.stream()
                .limit(EXAMPLES)
                .map(Beginning.Row::value)
                .map(row -> new Preview.Example(
                        List.of(
                                row.customer(),
                                row.name(),
                                row.number(),
                                new Preview.TariffId(row.tariff()),
                                row.start()),
                        Phrase.of(
                                switch (outcomes.get(row)) {
                                    case RowOutcome.Added added -> "admin.imports.new-line";
                                    case RowOutcome.Same same -> "admin.imports.duplicate";
                                    case RowOutcome.Corrected corrected -> "admin.imports.would-update";
                                    case null, default -> "admin.imports.rejected";
                                })))
                .toList();
        return read.preview(
                examples,
                sum,
                outcomes.values().stream()
                        .filter(outcome -> outcome instanceof RowOutcome.Rejected(var cause)
                                && cause.key().endsWith("-differs"))
                        .count());
    }

    private static List<Object> cells(Arrival arrival) {
        var usage = arrival.usage();
        var service = Phrase.of("usage.service", usage.service());
        Phrase start = texts -> texts.formats().timestamp(usage.start());
        Phrase quantity = texts -> switch (usage.service().measure()) {
            case TIME -> texts.formats().clock(usage.seconds());
            case VOLUME ->
                texts.get("unit.megabytes", texts.formats().number(Volume.inMegabytes(usage.quantity()), 0, 3));
            case COUNT -> "1";
        };
        var use = usage.isIncoming() && usage.service() != Service.DATA
                ? Phrase.of("statement.incoming", service)
                : service;
        return List.of(
                arrival.subscriber(),
                start,
                use.then(texts -> usage.destination().number()),
                usage.country(),
                quantity);
    }
}
