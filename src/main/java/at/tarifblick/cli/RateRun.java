package at.tarifblick.cli;

import static java.util.Objects.requireNonNull;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.Openings;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.Arrival;
import at.tarifblick.records.SessionPieces;
import at.tarifblick.records.Sifted;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.MissingPriceWords;
import at.tarifblick.wording.Texts;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Rates the files' records, each once, under each contract, and reports one subscriber after the other. */
final class RateRun {
    /** A contract's month, which is the same for every subscriber. There are no terms where the tariff has no version. */
    private record Offer(
            Contract contract, Optional<MonthTerms> terms, boolean linked, Optional<MissingPriceWords> missing) {
        Offer(Contract contract, Optional<MonthTerms> terms, boolean linked) {
            this(contract, terms, linked, terms.map(found -> new MissingPriceWords(found.tariff(), found.month())));
        }

        String reason(Held cause, Usage usage) {
            return missing.filter(words -> cause == Held.NO_PRICE)
                    .flatMap(words -> words.reason(usage))
                    .map(reason -> reason.in(Texts.in(Language.ENGLISH)))
                    .orElse(cause.reason());
        }

        String tariffId() {
            return contract.firstTariffId();
        }
    }

    private final Catalog catalog;
    private final List<Contract> contracts;
    private final List<UsageInFile> files;
    private final RateReport report;
    private final Map<YearMonth, List<Offer>> offers = new HashMap<>();
    private final List<RateReport.HeldRecord> held = new ArrayList<>();
    private final TariffTotals totals = new TariffTotals();

    /** Of the subscriber at hand, by tariff. */
    private final Map<String, Balance> lastRated = new HashMap<>();

    private long duplicates;

    RateRun(Catalog catalog, List<Contract> contracts, List<UsageInFile> files, RateReport report) {
        this.catalog = catalog;
        this.contracts = contracts;
        this.files = files;
        this.report = report;
    }

    /** Returns whether every record was rated. */
    boolean run() {
        var subscribers = new TreeSet<SubscriberNumber>();
        files.forEach(file -> subscribers.addAll(file.shares().keySet()));
        for (var subscriber : subscribers) {
            lastRated.clear();
            for (var month :
                    Usage.byMonth(recordsOf(subscriber), record -> record).entrySet()) {
                for (var offer : offers.computeIfAbsent(month.getKey(), this::offersIn)) {
                    rate(subscriber, offer, month.getValue());
                }
            }
        }
        var rejected = files.stream()
                .flatMap(file -> file.rejections().stream()
                        .sorted(Comparator.comparingLong(Rejection::line))
                        .map(rejection -> new RateReport.RejectedRow(file.path(), rejection)))
                .toList();
        report.finish(new RateReport.Summary(held, rejected, duplicates, totals.ranked()));
        return held.isEmpty() && rejected.isEmpty();
    }

    private List<Usage> recordsOf(SubscriberNumber subscriber) {
        var arrivals = files.stream().map(file -> file.recordsOf(subscriber)).toList();
        var sessions = new HashMap<String, SessionPieces>();
        arrivals.forEach(ofFile -> ofFile.forEach(arrival -> {
            if (arrival.usage().piece() != null) {
                sessions.computeIfAbsent(arrival.usage().session(), id -> new SessionPieces(null, List.of(), true));
            }
        }));
        var records = new ArrayList<Usage>();
        var known = new HashMap<String, Usage>();
        for (int i = 0; i < files.size(); i++) {
            var file = files.get(i);
            var alone = arrivals.get(i);
            if (!sessions.isEmpty()) {
                alone.stream()
                        .filter(arrival -> sessions.containsKey(arrival.usage().session()))
                        .collect(
                                Collectors.groupingBy(arrival -> arrival.usage().session()))
                        .forEach((id, pieces) ->
                                count(file, requireNonNull(sessions.get(id)).sift(pieces)));
                alone = alone.stream()
                        .filter(arrival -> !sessions.containsKey(arrival.usage().session()))
                        .toList();
            }
            count(file, Sifted.of(alone, known)).forEach(arrival -> records.add(arrival.usage()));
        }
        sessions.values().forEach(session -> records.addAll(session.derived()));
        return records;
    }

    private List<Arrival> count(UsageInFile file, Sifted sifted) {
        file.rejections().addAll(sifted.conflicts());
        duplicates += sifted.duplicates();
        return sifted.fresh();
    }

    private List<Offer> offersIn(YearMonth month) {
        return contracts.stream()
                .map(contract -> new Offer(contract, catalog.terms(contract, month), catalog.linksMonths(contract)))
                .toList();
    }

    /** Carrying over begins with the contract or, without a start, with the subscriber's first month. */
    private Counters opening(Offer offer, YearMonth month) {
        var last = lastRated.get(offer.tariffId());
        var start = offer.contract().start();
        if (!offer.linked() || (last == null && start == null)) {
            return Counters.NONE;
        }
        return Openings.of(
                month,
                last == null
                        ? YearMonth.from(requireNonNull(start))
                        : last.terms().month(),
                last == null ? Tally.EMPTY : last.tally(),
                earlier -> catalog.terms(offer.contract(), earlier));
    }

    private void rate(SubscriberNumber subscriber, Offer offer, List<Usage> records) {
        var rated = offer.terms()
                .map(terms -> RatedMonth.after(
                        new Balance(terms, Tally.openingWith(opening(offer, terms.month()))), records));
        rated.ifPresent(month -> lastRated.put(offer.tariffId(), month.balance()));
        var entries = rated.map(RatedMonth::entries)
                .orElseGet(() -> records.stream()
                        .sorted(Usage.RATING_ORDER)
                        .map(record -> new RatedMonth.Entry(record, Held.OUTSIDE_TARIFF))
                        .toList());
        int unrated = 0;
        for (var entry : entries) {
            if (entry.outcome() instanceof Held cause) {
                held.add(new RateReport.HeldRecord(
                        subscriber,
                        offer.tariffId(),
                        entry.usage().session(),
                        cause,
                        offer.reason(cause, entry.usage())));
                unrated++;
            }
        }
        if (unrated < records.size()) {
            report.bill(subscriber, rated.orElseThrow());
        }
        if (contracts.size() > 1) {
            var total = rated.map(month -> month.balance().bill().total()).orElse(Money.ZERO);
            totals.add(new TariffTotals.Total(subscriber, offer.tariffId(), total, unrated));
        }
    }
}
