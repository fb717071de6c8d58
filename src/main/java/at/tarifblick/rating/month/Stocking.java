package at.tarifblick.rating.month;

import static java.util.Objects.requireNonNull;

import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lays out a month's buckets from its tariff and its contract's bookings. */
final class Stocking {
    static final String CARRIED = "carried-over";
    static final String STARTED = "started";

    private final MonthTerms terms;
    private final Tariff tariff;
    private final Instant ends;
    private final Map<String, Quota> stocks = new LinkedHashMap<>();
    private final Map<String, Map<String, Bucket>> buckets = new HashMap<>();

    private Stocking(MonthTerms terms) {
        this.terms = terms;
        tariff = terms.tariff();
        ends = BillingTime.endOf(terms.month());
    }

    /** The general stocks come first, in the order of their kinds. */
    static List<Stock> of(MonthTerms terms) {
        var stocking = new Stocking(terms);
        stocking.addPackage();
        stocking.addRefills();
        terms.bookings().forEach(stocking::add);
        return stocking.stocks.entrySet().stream()
                .map(stock -> stocking.stock(stock.getKey(), stock.getValue()))
                .sorted(Comparator.comparingInt(
                        stock -> stock.scope().isGeneral() ? placeOf(stock.allowance()) : Integer.MAX_VALUE))
                .toList();
    }

    static String idOf(Booking booking) {
        return booking.pack().quota().id() + "@" + booking.from().toEpochMilli();
    }

    private static int placeOf(Allowance allowance) {
        return allowance == Allowance.MINUTES_OR_SMS
                ? -1
                : List.of(Allowance.values()).indexOf(allowance);
    }

    private Stock stock(String id, Quota first) {
        var ordered = requireNonNull(buckets.get(id)).values().stream()
                .sorted(Comparator.comparing(Bucket::until).thenComparing(Bucket::source))
                .toList();
        return new Stock(
                id, first.scope().isGeneral() ? null : first.name(), first.allowance(), first.scope(), ordered);
    }

    private void addPackage() {
        var quotas = new ArrayList<>(tariff.included().quotas());
        tariff.roaming()
                .euDataIn(terms.month())
                .ifPresent(row -> quotas.add(Quota.general(Allowance.EU_DATA, row.megabytesAt(terms.monthlyFee()))));
        for (var quota : quotas) {
            var own = new Bucket.Grant(
                    Instant.MIN,
                    quota.shared(terms.activeDays().size(), terms.month().lengthOfMonth()));
            put(
                    quota,
                    new Bucket(
                            quota.id(),
                            Source.PACKAGE,
                            quota.id(),
                            List.of(own),
                            carries(quota) ? Instant.MAX : ends,
                            List.of(),
                            0));
            if (carries(quota)) {
                put(
                        quota,
                        new Bucket(
                                CARRIED,
                                Source.CARRIED_OVER,
                                terms.month().minusMonths(1).toString(),
                                List.of(),
                                Instant.MAX,
                                List.of(),
                                0));
            }
        }
        var price = tariff.home().of(Item.DATA);
        if (price != null && price.kind() == Price.Kind.STARTED) {
            put(
                    Quota.general(Allowance.DATA, 0),
                    new Bucket(
                            STARTED,
                            Source.STARTED,
                            "",
                            List.of(),
                            ends,
                            List.of(),
                            price.rate().per()));
        }
    }

    private boolean carries(Quota quota) {
        return quota.id().equals(Allowance.DATA.id()) && tariff.included().carryOverMegabytes() > 0;
    }

    private void addRefills() {
        for (var booked : terms.refills()) {
            var kind = booked.refill().allowance();
            topUp(kind, List.of(new Bucket.Grant(booked.at(), booked.refill().addsTo(kind))), List.of());
        }
        terms.autoRefills().forEach(setting -> topUp(setting.refill().allowance(), List.of(), List.of(setting)));
    }

    /** A refill is like the package's own units and shares their bucket, unless those are carried over and it is not. */
    private void topUp(Allowance kind, List<Bucket.Grant> grants, List<AutoRefill> automatic) {
        var quota = Quota.general(kind, 0);
        put(
                quota,
                carries(quota)
                        ? new Bucket(kind.id() + "+refills", Source.REFILL, "", grants, ends, automatic, 0)
                        : new Bucket(kind.id(), Source.PACKAGE, kind.id(), grants, ends, automatic, 0));
        raiseEuLimit(quota, grants, automatic);
    }

    private void add(Booking booking) {
        var quota = booking.pack().quota();
        boolean pass = booking.pack().isPass();
        var grants = List.of(new Bucket.Grant(
                booking.from(),
                pass
                        ? quota.quantity()
                        : quota.shared(terms.daysOf(booking), terms.month().lengthOfMonth())));
        put(
                quota,
                new Bucket(
                        idOf(booking),
                        pass ? Source.PASS : Source.ADD_ON,
                        quota.id(),
                        grants,
                        pass || booking.until().isBefore(ends) ? booking.until() : ends,
                        List.of(),
                        0));
        if (!pass && !quota.isUnlimited()) {
            raiseEuLimit(quota, grants, List.of());
        }
    }

    private void raiseEuLimit(Quota by, List<Bucket.Grant> grants, List<AutoRefill> automatic) {
        var limit = stocks.get(Allowance.EU_DATA.id());
        if (limit != null
                && by.allowance() == Allowance.DATA
                && by.scope().isGeneral()
                && tariff.refills().raiseEuLimit()) {
            put(limit, new Bucket(limit.id(), Source.PACKAGE, limit.id(), grants, ends, automatic, 0));
        }
    }

    private void put(Quota quota, Bucket bucket) {
        var id = quota.scope().isGeneral() ? quota.allowance().id() : quota.id();
        stocks.putIfAbsent(id, quota);
        buckets.computeIfAbsent(id, first -> new LinkedHashMap<>())
                .merge(
                        bucket.id(),
                        bucket,
                        (was, more) -> new Bucket(
                                was.id(),
                                was.source(),
                                was.reference(),
                                Stream.concat(was.grants().stream(), more.grants().stream())
                                        .toList(),
                                was.until(),
                                Stream.concat(was.automatic().stream(), more.automatic().stream())
                                        .toList(),
                                was.startedIn()));
    }
}
