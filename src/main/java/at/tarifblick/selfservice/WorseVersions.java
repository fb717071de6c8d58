package at.tarifblick.selfservice;

import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Subscription;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Tariff versions to come that are not purely favourable. The law wants them announced three months ahead. */
@Component
public class WorseVersions {
    private static final int MONTHS_AHEAD = 3;
    private static final long PROBE_SECONDS = 61;

    private final Tariffs tariffs;
    private final JdbcClient jdbc;
    private final Clock clock;

    WorseVersions(Tariffs tariffs, JdbcClient jdbc, Clock clock) {
        this.tariffs = tariffs;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public List<Tariff> coming() {
        var catalog = tariffs.catalog();
        return catalog.allVersions().stream()
                .filter(next -> next.version().from().isAfter(today()))
                .filter(next -> catalog.find(next.id(), monthOf(next).minusMonths(1))
                        .filter(now -> isWorse(now, next))
                        .isPresent())
                .toList();
    }

    /** Whether the line has the tariff both before and under that version. */
    static boolean concerns(Tariff next, Subscription line) {
        var month = monthOf(next);
        var contract = line.lineContract();
        return contract.covers(month.atDay(1))
                && contract.covers(month.atDay(1).minusDays(1))
                && Stream.of(month.minusMonths(1), month)
                        .map(contract::tariffIdIn)
                        .allMatch(next.id()::equals);
    }

    public boolean isAnnouncedLate(Tariff next) {
        return announcedOn(next)
                .orElse(today())
                .plusMonths(MONTHS_AHEAD)
                .isAfter(next.version().from());
    }

    void noteAnnounced(Tariff next) {
        if (announcedOn(next).isEmpty()) {
            jdbc.sql("INSERT INTO announced_version VALUES (?, ?, ?)")
                    .params(next.id(), next.version().from(), today())
                    .update();
        }
    }

    private Optional<LocalDate> announcedOn(Tariff next) {
        return jdbc.sql("SELECT announced_on FROM announced_version WHERE tariff_id = ? AND valid_from = ?")
                .params(next.id(), next.version().from())
                .query(LocalDate.class)
                .optional();
    }

    static YearMonth monthOf(Tariff version) {
        return YearMonth.from(version.version().from());
    }

    /** A higher fee, less of an allowance, other prices for special numbers, or any use in or to any country that costs more. */
    private static boolean isWorse(Tariff now, Tariff next) {
        var month = monthOf(next);
        var at = BillingTime.startOf(month);
        var before = Balance.opening(new MonthTerms(now.forAnyMonthAsIn(month), Contract.on(now.id()), month));
        var after = Balance.opening(new MonthTerms(next, Contract.on(next.id()), month));
        var spentBefore = before.usedUp(at);
        var spentAfter = after.usedUp(at);
        return next.fees().monthly().compareTo(now.fees().monthly()) > 0
                || next.fees().yearly().compareTo(now.fees().yearly()) > 0
                || now.fees().oneOff().stream()
                        .anyMatch(fee -> next.fees()
                                .oneOff(fee.id())
                                .filter(later -> later.amount().compareTo(fee.amount()) > 0)
                                .isPresent())
                || now.included().quotas().stream()
                        .anyMatch(quota -> next.included().quotas().stream()
                                .noneMatch(later -> later.id().equals(quota.id()) && later.units() >= quota.units()))
                || after.terms().own(Allowance.EU_DATA) < before.terms().own(Allowance.EU_DATA)
                || !next.numbers().rows().containsAll(now.numbers().rows())
                || probes().map(use -> use.at(at))
                        .anyMatch(usage -> spentBefore.append(usage).outcome() instanceof Charge old
                                && !(spentAfter.append(usage).outcome() instanceof Charge charge
                                        && !charge.amount()
                                                .plus(charge.waived())
                                                .exceeds(old.amount().plus(old.waived()))));
    }

    private static Stream<Use> probes() {
        var mobile = Destination.anyIn(Country.HOME);
        return Country.all().stream()
                .flatMap(country -> Stream.concat(
                        Stream.of(
                                Use.data(country, Volume.MB / Volume.BYTE),
                                Use.first(Service.CALL, Direction.IN, mobile, country)
                                        .of(PROBE_SECONDS)),
                        Stream.of(Service.CALL, Service.SMS, Service.MMS)
                                .flatMap(service -> Stream.of(
                                                Use.first(service, Direction.OUT, mobile, country),
                                                Use.first(
                                                        service,
                                                        Direction.OUT,
                                                        Destination.anyIn(country),
                                                        Country.HOME))
                                        .map(use -> use.of(PROBE_SECONDS)))));
    }

    private LocalDate today() {
        return BillingTime.day(clock.instant());
    }
}
